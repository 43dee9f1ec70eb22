//! Multiplying and dividing by powers of ten, and comparing such products.
//!
//! ```text
//! A × 10^(10h + d) = (A × 10^h × … × 10^h) × 10^d,  with ten factors 10^h
//! ```

use super::add::Add;
use super::cmp::{Compare, IsLess, Less, Ordering};
use super::length::Len;
use super::sub::{Excess, Sub};
use super::{Digits, IsZero, Walks};
use crate::engine::lazy::ordering::{If, Run};
use crate::engine::lazy::{Ready, digits, steps};

/// `A × 10^K`.
pub type Pad<A, K> = <K as Walks>::Pad<A>;
/// `A × 10^Up / 10^Down`, rounded down.
pub type Rescale<A, Up, Down> =
    digits::If<IsLess<Up, Down>, Lower<A, Down, Up>, Raise<A, Up, Down>>;
/// How `A × 10^E` compares with `B × 10^F`, for a `B` above zero.
pub type CompareScaled<A, E, B, F> = If<IsZero<A>, Ready<Less>, Measure<A, E, B, F>>;

steps! {
    Lower<A: Digits, E: Digits, F: Digits> -> digits = Cut<A, Sub<E, F>>;
    Raise<A: Digits, E: Digits, F: Digits> -> digits = Pad<A, Sub<E, F>>;
    Measure<A: Digits, E: Digits, B: Digits, F: Digits> -> ordering =
        Run<ByLength<Compare<Add<Len<A>, E>, Add<Len<B>, F>>, A, E, B, F>>;
    ByLength<V: Ordering, A: Digits, E: Digits, B: Digits, F: Digits> -> ordering =
        If<V::IsEqual, ByDigits<A, E, B, F>, Ready<V>>;
    ByDigits<A: Digits, E: Digits, B: Digits, F: Digits> -> ordering =
        Compare<Pad<A, Excess<E, F>>, Pad<B, Excess<F, E>>>;
}

pub type Pad5<K, A> = Pad<Pad<Pad<Pad<Pad<A, K>, K>, K>, K>, K>;
type Cut<A, K> = <K as Walks>::Cut<A>;
pub type Cut5<K, A> = Cut<Cut<Cut<Cut<Cut<A, K>, K>, K>, K>, K>;
