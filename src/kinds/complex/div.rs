//! Quotients: `(a + bi) / (c + di) = ((ac + bd) + (bc − ad)i) / (c² + d²)`.

use super::join::{IsNought, Join};
use super::kind::{Apply, Op};
use crate::engine::digits::One;
use crate::engine::lazy::complex::{If, Run};
use crate::engine::lazy::steps;
use crate::{Ratio, ratio};

/// `Z / W`.
#[doc = example!(complex::Quot(11 + 2i, 3 - 4i) = "1+2i")]
pub type Quot<Z, W> = Apply<Divide, Z, W>;

/// `1 / Z`.
#[doc = example!(complex::Recip(i) = "-i")]
pub type Recip<Z> = Quot<One, Z>;

pub enum Divide {}

impl Op for Divide {
    type Out<A: Ratio, B: Ratio, C: Ratio, D: Ratio> =
        If<IsNought<D>, ByReal<A, B, C>, ByConjugate<A, B, C, D>>;
}

steps! {
    ByReal<A: Ratio, B: Ratio, C: Ratio> -> complex = Join<ratio!(A / C), ratio!(B / C)>;
    ByConjugate<A: Ratio, B: Ratio, C: Ratio, D: Ratio> -> complex =
        Run<ByReal<ratio!(A * C + B * D), ratio!(B * C - A * D), ratio!(C * C + D * D)>>;
}
