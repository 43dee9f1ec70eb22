//! Products: `(a + bi)(c + di) = (ac − bd) + (ad + bc)i`.

use super::kind::{Apply, IsNought, Join, Op};
use crate::boolean::And;
use crate::lazy::complex::If;
use crate::lazy::steps;
use crate::{Ratio, ratio};

/// `Z * W`.
#[doc = example!(complex::Prod(i, i) = "-1")]
pub type Prod<Z, W> = Apply<Multiply, Z, W>;

pub enum Multiply {}

impl Op for Multiply {
    type Out<A: Ratio, B: Ratio, C: Ratio, D: Ratio> =
        If<And<IsNought<B>, IsNought<D>>, Reals<A, C>, Expand<A, B, C, D>>;
}

steps! {
    Reals<A: Ratio, C: Ratio> -> complex = ratio!(A * C);
    Expand<A: Ratio, B: Ratio, C: Ratio, D: Ratio> -> complex =
        Join<ratio!(A * C - B * D), ratio!(A * D + B * C)>;
}
