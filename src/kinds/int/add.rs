//! Sums and differences.

use super::Abs;
use super::kind::{Apply, Op};
use super::sign::Sign;
use crate::engine::digits::Digits;
use crate::nat;
use crate::repr::Nil;

/// `A + B`.
#[doc = example!(int::Sum(-3, 5) = "2")]
pub type Sum<A, B> = Apply<Add, A, B>;

/// `A - B`.
#[doc = example!(int::Diff(5, 10) = "-5")]
pub type Diff<A, B> = Apply<Subtract, A, B>;

/// `-A`.
#[doc = example!(int::Neg(-5) = "5")]
pub type Neg<A> = Diff<Nil, A>;

/// The distance between `A` and `B`, a `Nat`.
#[doc = example!(int::AbsDiff(-3, 5) = "8")]
pub type AbsDiff<A, B> = Abs<Diff<A, B>>;

pub enum Add {}

impl Op for Add {
    type Out<S: Sign, A: Digits, T: Sign, B: Digits> = S::Add<nat::add::Add, A, T, B>;
}

pub enum Subtract {}

impl Op for Subtract {
    type Out<S: Sign, A: Digits, T: Sign, B: Digits> = S::Add<nat::add::Add, A, T::Flipped, B>;
}
