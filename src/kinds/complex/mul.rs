//! Products: `(a + bi)(c + di) = (ac − bd) + (ad + bc)i`.

use super::join::{IsNought, Join};
use super::kind::{Apply, Op};
use crate::engine::boolean::And;
use crate::engine::lazy::complex::If;
use crate::engine::lazy::steps;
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
