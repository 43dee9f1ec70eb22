//! Operations that choose by size.

use super::kind::{Apply, Op};
use crate::engine::digits::cmp::IsLess;
use crate::engine::digits::{AsNat, Digits, One};
use crate::engine::lazy::digits::Pick;
use crate::repr::Nil;

/// The smaller of `A` and `B`.
#[doc = example!(nat::Min(3, 5) = "3")]
pub type Min<A, B> = Apply<Smaller, A, B>;

/// The larger of `A` and `B`.
#[doc = example!(nat::Max(3, 5) = "5")]
pub type Max<A, B> = Apply<Larger, A, B>;

/// The absolute value, which for a natural is itself.
#[doc = example!(nat::Abs(3) = "3")]
pub type Abs<X> = Max<X, Nil>;

/// 0 for zero, and otherwise 1.
#[doc = example!(nat::Signum(3) = "1")]
pub type Signum<X> = Min<X, One>;

pub enum Smaller {}

impl Op for Smaller {
    type Out<A: Digits, B: Digits> = AsNat<Pick<IsLess<A, B>, A, B>>;
}

pub enum Larger {}

impl Op for Larger {
    type Out<A: Digits, B: Digits> = AsNat<Pick<IsLess<A, B>, B, A>>;
}
