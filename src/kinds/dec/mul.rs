//! Products.

use super::kind::{Apply, Op};
use super::normal::Normal;
use crate::kinds::int::wide;
use crate::{Int, int};

/// `A * B`.
#[doc = example!(dec::Prod(12, 0.0254) = "0.3048")]
pub type Prod<A, B> = Apply<Multiply, A, B>;

pub enum Multiply {}

impl Op for Multiply {
    type Out<M: Int, E: Int, N: Int, F: Int> = Normal<wide::Prod<M, N>, int!(E + F)>;
}
