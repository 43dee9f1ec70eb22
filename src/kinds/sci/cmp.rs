//! Operations that choose by size. As in `core::cmp`, of two equal values `Min` gives the first
//! and `Max` the second.

use super::Neg;
use super::kind::{Apply, Op};
use crate::Sci;
use crate::engine::lazy::sci::Pick;
use crate::kinds::int::cmp::IsNegative;
use crate::kinds::real::Top;
use crate::kinds::relation::IsLess;

/// The smaller of `X` and `Y`, with its own figures.
#[doc = example!(sci::Min(1.45e34, 1.356e34) = "1.356e34")]
pub type Min<X, Y> = Apply<Smaller, X, Y>;

/// The larger of `X` and `Y`, with its own figures.
#[doc = example!(sci::Max(1.45e34, 1.356e34) = "1.45e34")]
pub type Max<X, Y> = Apply<Larger, X, Y>;

/// The absolute value.
#[doc = example!(sci::Abs(-2.40) = "2.40e0")]
pub type Abs<X> = Apply<TakeSize, X>;

pub enum Smaller {}

impl Op for Smaller {
    type Out<X: Sci, Y: Sci> = Pick<IsLess<Y, X>, Y, X>;
}

pub enum Larger {}

impl Op for Larger {
    type Out<X: Sci, Y: Sci> = Pick<IsLess<Y, X>, X, Y>;
}

pub enum TakeSize {}

impl Op for TakeSize {
    type Out<X: Sci, Y: Sci> = Pick<IsNegative<Top<X>>, Neg<X>, X>;
}
