//! Subtraction of a smaller number from a larger.
//!
//! ```text
//! (10a + x) − (10b + y) − c = 10(a − b − borrow) + digit,  where x − y − c = digit − 10 borrow
//! ```
//!
//! The subtrahend names the entry `Less{y + c}`, so the walk ends with the shorter operand. A zero
//! digit goes through `Tenfold`, which refuses to put it in front.

use super::cmp::IsLess;
use super::{Digits, Positive, Tenfold};
use crate::engine::lazy::digits::If;
use crate::engine::lazy::steps;
use crate::repr::*;

denary_macros::table!(sub);

/// `A − B`, for `A ≥ B`.
pub type Sub<A, B> = <B as Subtracting>::TakeFrom<A>;
/// `A − 1`, or zero for zero.
pub type Previous<A> = <A as Subtracting>::Previous;
pub type Distance<A, B> = If<IsLess<A, B>, Subtract<B, A>, Subtract<A, B>>;

steps! {
    Subtract<A: Digits, B: Digits> -> digits = Sub<A, B>;
}
