//! A decimal as a natural.

use super::kind::{Apply, Op};
use crate::engine::lazy::dec::Pick;
use crate::kinds::int::cmp::IsZero;
use crate::kinds::number::AsInt;
use crate::undefined::Undefined;
use crate::undefined::causes::NotAnInteger;
use crate::{Int, int};

/// `X` as a `Nat`, undefined if it has a fraction or is negative.
#[doc = example!(dec::ToNat(2.5 * 4) = "10")]
pub type ToNat<X> = int::ToNat<AsInt<Apply<KeepWhole, X>>>;

pub enum KeepWhole {}

impl Op for KeepWhole {
    type Out<M: Int, E: Int, N: Int, F: Int> = Pick<IsZero<E>, M, Undefined<NotAnInteger>>;
}
