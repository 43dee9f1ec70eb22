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
use crate::boolean::False;
use crate::lazy::digits::{If, Run};
use crate::lazy::{ElseIf, Ready, flag, steps};

/// `A^E`. The exponent of zero or one may be of any size.
pub type Pow<A, E> = If<IsZero<E>, Ready<One>, ElseIf<IsAtMost<A, One>, Ready<A>, Raise<A, E>>>;

/// Whether `A^E ≤ X`, never working out a power that is much longer than `X`.
pub type IsPowerAtMost<A, E, X> =
    flag::If<Reaches<A, E, Len<X>>, Ready<False>, RaiseAndCompare<A, E, X>>;

steps! {
    Raise<A: Digits, E: Digits> -> digits = If<IsAtMost<E, One>, Ready<A>, Halve<A, E>>;
    Halve<A: Digits, E: Digits> -> digits =
        Run<SquareIfEven<Run<Raise<A, Half<E>>>, A, E>>;
    SquareIfEven<X: Digits, A: Digits, E: Digits> -> digits =
        If<IsOdd<E>, SquareTimes<X, A>, Square<X>>;
    Square<X: Digits> -> digits = Mul<X, X>;
    SquareTimes<X: Digits, A: Digits> -> digits = Mul<Mul<X, X>, A>;
    RaiseAndCompare<A: Digits, E: Digits, X: Digits> -> flag = IsAtMost<Pow<A, E>, X>;
}
