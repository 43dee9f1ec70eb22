//! Sums and differences, part by part.

use super::join::Join;
use super::kind::{Apply, Op};
use crate::repr::Nil;
use crate::{Ratio, ratio};

/// `Z + W`.
#[doc = example!(complex::Sum(1 + 2i, 3 - 2i) = "4")]
pub type Sum<Z, W> = Apply<Add, Z, W>;

/// `Z - W`.
#[doc = example!(complex::Diff(1 / 2, 3i) = "1/2-3i")]
pub type Diff<Z, W> = Apply<Subtract, Z, W>;

/// `-Z`.
#[doc = example!(complex::Neg(1 - i) = "-1+i")]
pub type Neg<Z> = Diff<Nil, Z>;

pub enum Add {}

impl Op for Add {
    type Out<A: Ratio, B: Ratio, C: Ratio, D: Ratio> = Join<ratio!(A + C), ratio!(B + D)>;
}

pub enum Subtract {}

impl Op for Subtract {
    type Out<A: Ratio, B: Ratio, C: Ratio, D: Ratio> = Join<ratio!(A - C), ratio!(B - D)>;
}
