//! Operations that choose by size.

use super::kind::{Apply, Op};
use super::reduce::{Join, Joined};
use crate::engine::lazy::ratio::If;
use crate::kinds::int::cmp::IsNegative;
use crate::kinds::int::scale::CompareFractions;
use crate::repr::Nil;
use crate::{Int, int};

/// The smaller of `A` and `B`.
#[doc = example!(ratio::Min(-1 / 2, -1 / 3) = "-1/2")]
pub type Min<A, B> = Apply<Smaller, A, B>;

/// The larger of `A` and `B`.
#[doc = example!(ratio::Max(-1 / 2, -1 / 3) = "-1/3")]
pub type Max<A, B> = Apply<Larger, A, B>;

/// The absolute value.
#[doc = example!(ratio::Abs(-1 / 2) = "1/2")]
pub type Abs<X> = Apply<TakeSize, X>;

type IsLess<A, B, C, D> = IsNegative<CompareFractions<A, B, Nil, C, D, Nil>>;

pub enum Smaller {}

impl Op for Smaller {
    type Out<A: Int, B: Int, C: Int, D: Int> = If<IsLess<A, B, C, D>, Joined<A, B>, Joined<C, D>>;
}

pub enum Larger {}

impl Op for Larger {
    type Out<A: Int, B: Int, C: Int, D: Int> = If<IsLess<A, B, C, D>, Joined<C, D>, Joined<A, B>>;
}

pub enum TakeSize {}

impl Op for TakeSize {
    type Out<A: Int, B: Int, C: Int, D: Int> = Join<int!(abs(A)), B>;
}
