//! Sums and differences.

use super::kind::{Apply, Op};
use crate::Nat;
use crate::engine::digits::cmp::IsLess;
use crate::engine::digits::sub::{Distance, Sub};
use crate::engine::digits::{AsNat, Digits};
use crate::engine::lazy::nat::If;
use crate::engine::lazy::{Fail, Ready, steps};
use crate::repr::Nil;
use crate::undefined::causes::BelowZero;

/// `A + B`.
#[doc = example!(nat::Sum(999, 1) = "1000")]
pub type Sum<A, B> = <A as Nat>::NatAdd<B>;

/// `A - B`, undefined if `B` is the larger.
#[doc = example!(nat::Diff(1000, 1) = "999")]
pub type Diff<A, B> = Apply<Subtract, A, B>;

/// `-A`, undefined unless `A` is zero.
#[doc = example!(nat::Neg(0) = "0")]
pub type Neg<A> = Diff<Nil, A>;

/// `A - B`, or zero if `B` is the larger.
#[doc = example!(nat::SaturatingSub(3, 5) = "0")]
pub type SaturatingSub<A, B> = Apply<Saturate, A, B>;

/// The distance between `A` and `B`.
#[doc = example!(nat::AbsDiff(3, 5) = "2")]
pub type AbsDiff<A, B> = Apply<Apart, A, B>;

pub enum Subtract {}

impl Op for Subtract {
    type Out<A: Digits, B: Digits> = If<IsLess<A, B>, Fail<BelowZero>, Take<A, B>>;
}

pub enum Saturate {}

impl Op for Saturate {
    type Out<A: Digits, B: Digits> = If<IsLess<A, B>, Ready<Nil>, Take<A, B>>;
}

pub enum Apart {}

impl Op for Apart {
    type Out<A: Digits, B: Digits> = AsNat<Distance<A, B>>;
}

steps! {
    Take<A: Digits, B: Digits> -> nat = AsNat<Sub<A, B>>;
}
