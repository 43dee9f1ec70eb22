//! Comparison. The verdict `v` of the lower digits passes inward, and stands only if all the
//! higher digits are equal.
//!
//! ```text
//! compare(10a + x, 10b + y, v) = compare(a, b, if x = y { v } else { compare(x, y) })
//! ```

use super::gcd::Ranking;
use super::search::Searching;
use super::sub::Sub;
use super::width::{Of, Width};
use super::{AsNat, Digits, Lone, One, Tables, Walks};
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
    /// `A − B`, where `A` compares with `B` like this.
    type Difference<A: Digits, B: Digits>: Int;
}

impl Ordering for Less {
    type IsLess = True;
    type IsEqual = False;
    type IsAtMost = True;
    type AsInt = Negated<One>;
    type Difference<A: Digits, B: Digits> = Negated<<Sub<B, A> as Digits>::AsPositive>;
}

impl Ordering for Equal {
    type IsLess = False;
    type IsEqual = True;
    type IsAtMost = True;
    type AsInt = Nil;
    type Difference<A: Digits, B: Digits> = Nil;
}

impl Ordering for Greater {
    type IsLess = False;
    type IsEqual = False;
    type IsAtMost = False;
    type AsInt = One;
    type Difference<A: Digits, B: Digits> = AsNat<Sub<A, B>>;
}

/// How `A` compares with `B`, or `Tie` if they are equal.
pub type Compare<A, B, Tie = Equal> = <Of<A> as Width>::Compare<A, B, Tie>;
/// How `10A + X` compares with `10B + Y`. The solver has mostly met these parts before.
pub type CompareParts<A, X, B, Y> =
    <<A as Walks>::Within8 as Width>::Compare<A, B, Verdict<X, Y, Equal>>;
/// How the digit `X` compares with `Y`, or `Tie` if they are equal.
pub type Verdict<X, Y, Tie> = <Lone<X> as Tables>::Compare<Lone<Y>, Tie>;
pub type IsLess<A, B> = <Compare<A, B> as Ordering>::IsLess;
pub type IsEqual<A, B> = <Compare<A, B> as Ordering>::IsEqual;
pub type IsAtMost<A, B> = <Compare<A, B> as Ordering>::IsAtMost;
