//! Subtraction of a smaller number from a larger.
//!
//! ```text
//! (10a + x) − (10b + y) − c = 10(a − b − borrow) + digit,  where x − y − c = digit − 10 borrow
//! ```
//!
//! The subtrahend names the entry `Less{y + c}`, so the walk ends with the shorter operand. A zero
//! digit goes through `Tenfold`, which refuses to put it in front.

use super::cmp::IsLess;
use super::width::{Of, Width};
use super::{Digits, One};
use crate::engine::lazy::digits::If;
use crate::engine::lazy::{Ready, steps};
use crate::repr::*;

/// `A − B`, for `A ≥ B`.
pub type Sub<A, B> = <Of<A> as Width>::Sub<A, B>;
/// `A − 1`, for `A ≥ 1`.
pub type Previous<A> = Sub<A, One>;
/// `A − B`, or zero if `B` is the larger.
pub type Excess<A, B> = If<IsLess<A, B>, Ready<Nil>, Subtract<A, B>>;
pub type Distance<A, B> = If<IsLess<A, B>, Subtract<B, A>, Subtract<A, B>>;

steps! {
    Subtract<A: Digits, B: Digits> -> digits = Sub<A, B>;
}
