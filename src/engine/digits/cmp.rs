//! Comparison. The verdict `v` of the lower digits passes inward, and stands only if all the
//! higher digits are equal.
//!
//! ```text
//! compare(10a + x, 10b + y, v) = compare(a, b, if x = y { v } else { compare(x, y) })
//! ```

use super::One;
use super::gcd::Ranking;
use super::search::Searching;
use super::width::{Of, Width};
use crate::Int;
use crate::engine::boolean::{False, Flag, True};
use crate::repr::*;

pub enum Less {}
pub enum Equal {}
pub enum Greater {}

pub trait Ordering: Searching + Ranking {
    type IsLess: Flag;
    type IsEqual: Flag;
    type IsAtMost: Flag;
    /// −1, 0 or 1.
    type AsInt: Int;
}

impl Ordering for Less {
    type IsLess = True;
    type IsEqual = False;
    type IsAtMost = True;
    type AsInt = Negated<One>;
}

impl Ordering for Equal {
    type IsLess = False;
    type IsEqual = True;
    type IsAtMost = True;
    type AsInt = Nil;
}

impl Ordering for Greater {
    type IsLess = False;
    type IsEqual = False;
    type IsAtMost = False;
    type AsInt = One;
}

/// How `A` compares with `B`, or `Tie` if they are equal.
pub type Compare<A, B, Tie = Equal> = <Of<A> as Width>::Compare<A, B, Tie>;
pub type IsLess<A, B> = <Compare<A, B> as Ordering>::IsLess;
pub type IsEqual<A, B> = <Compare<A, B> as Ordering>::IsEqual;
pub type IsAtMost<A, B> = <Compare<A, B> as Ordering>::IsAtMost;
