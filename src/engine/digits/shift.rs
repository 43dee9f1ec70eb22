//! Multiplying and dividing by powers of ten.
//!
//! ```text
//! A × 10^k = 10A × 10^(k − 1)        A / 10^k = (A / 10) / 10^(k − 1)
//! ```

use super::cmp::IsLess;
use super::length::Len;
use super::sub::{Previous, Subtracting};
use super::{Digits, High, Tenfold};
use crate::engine::lazy::digits::Pick;
use crate::repr::{Dig, Nil};

/// `A × 10^K`.
pub type Pad<A, K> = <K as Shifting>::Pad<A>;
/// `A / 10^K`, for a `K` of any size.
pub type Cut<A, K> = <Pick<IsLess<K, Len<A>>, K, Len<A>> as Shifting>::Cut<A>;

pub trait Shifting {
    type Pad<A: Digits>: Digits;
    type Cut<A: Digits>: Digits;
}

impl Shifting for Nil {
    type Pad<A: Digits> = A;
    type Cut<A: Digits> = A;
}

impl<H, D> Shifting for Dig<H, D>
where
    Self: Subtracting,
{
    type Pad<A: Digits> = <Previous<Self> as Shifting>::Pad<Tenfold<A>>;
    type Cut<A: Digits> = <Previous<Self> as Shifting>::Cut<High<A>>;
}
