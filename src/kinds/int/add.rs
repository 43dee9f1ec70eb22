//! Sums and differences.

use super::Abs;
use crate::Int;
use crate::repr::Nil;

/// `A + B`.
#[doc = example!(int::Sum(-3, 5) = "2")]
pub type Sum<A, B> = <A as Int>::IntAdd<B>;

/// `A - B`.
#[doc = example!(int::Diff(5, 10) = "-5")]
pub type Diff<A, B> = Sum<A, <B as Int>::IntNegated>;

/// `-A`.
#[doc = example!(int::Neg(-5) = "5")]
pub type Neg<A> = Diff<Nil, A>;

/// The distance between `A` and `B`, a `Nat`.
#[doc = example!(int::AbsDiff(-3, 5) = "8")]
pub type AbsDiff<A, B> = Abs<Diff<A, B>>;
