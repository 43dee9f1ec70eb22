//! Powers, by squaring.
//!
//! ```text
//! A^(2e) = (A^e)²        A^(2e + 1) = (A^e)² × A
//! ```

use super::cmp::IsAtMost;
use super::length::Len;
use super::log::Reaches;
use super::mul::{Half, Mul};
use super::{Digits, IsOdd, IsZero, One};
use crate::engine::boolean::{False, Flag};
use crate::engine::lazy::digits::{If, Pick, Run};
use crate::engine::lazy::{Ready, flag, steps};

/// `A^E`. It recurses once for each bit of `E`, even if `A` is zero or one.
pub type Pow<A, E> = If<IsAtMost<E, One>, Lowest<A, E>, Halve<A, E>>;

/// Whether `A^E ≤ X`, never working out a power that is much longer than `X`.
pub type IsPowerAtMost<A, E, X> =
    flag::If<Reaches<A, E, Len<X>>, Ready<False>, RaiseAndCompare<A, E, X>>;

steps! {
    Lowest<A: Digits, E: Digits> -> digits = Pick<IsZero<E>, One, A>;
    Halve<A: Digits, E: Digits> -> digits = Run<Square<Pow<A, Half<E>>, A, IsOdd<E>>>;
    Square<X: Digits, A: Digits, Odd: Flag> -> digits = If<Odd, Multiply<Mul<X, X>, A>, Ready<Mul<X, X>>>;
    Multiply<X: Digits, A: Digits> -> digits = Mul<X, A>;
    RaiseAndCompare<A: Digits, E: Digits, X: Digits> -> flag = IsAtMost<Pow<A, E>, X>;
}
