//! Bitwise and, from which the other bitwise operations follow.
//!
//! ```text
//! A & B = R(A/R & B/R) + (A%R & B%R),  for any power of two R
//! ```
//!
//! Taking one bit at a time would pass the recursion limit, so `R` shrinks with `A`.

use super::add::Add;
use super::cmp::{IsAtMost, IsLess};
use super::div::{DivRem, Division};
use super::mul::Mul;
use super::{Digits, IsOdd, One, Two};
use crate::consts::{U16, U655};
use crate::expansion::pairs::Then36;
use crate::lazy::digits::{If, Pick, Run};
use crate::lazy::{Ready, steps};
use crate::repr::Nil;

type Word = Then36<U655>;
type Radix<A> = Pick<IsLess<A, U16>, Two, Pick<IsLess<A, Word>, U16, Word>>;

/// `A & B`. The work follows the size of `A`.
pub type And<A, B> = If<IsAtMost<A, One>, Ready<Pick<IsOdd<B>, A, Nil>>, Divide<A, B, Radix<A>>>;

steps! {
    Divide<A: Digits, B: Digits, R: Digits> -> digits = Run<Join<DivRem<A, R>, DivRem<B, R>, R>>;
    Join<A: Division, B: Division, R: Digits> -> digits =
        Add<Mul<And<A::Quotient, B::Quotient>, R>, And<A::Remainder, B::Remainder>>;
}
