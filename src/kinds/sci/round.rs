//! Rounding to an exact integer.

use core::marker::PhantomData;

use super::kind::{Apply, Op};
use crate::Sci;
use crate::engine::digits::One;
use crate::kinds::dec::round::HalfAway;
use crate::kinds::int::div::{Down, Rounding, Up};
use crate::kinds::int::scale::Rounded;
use crate::kinds::number::AsInt;
use crate::kinds::real::{Scale, Top};

/// The greatest integer that is at most `X`, an `Int`.
#[doc = example!(sci::Floor(-3.50) = "-4")]
pub type Floor<X> = AsInt<Apply<RoundBy<Down>, X>>;

/// The least integer that is at least `X`, an `Int`.
#[doc = example!(sci::Ceil(1.0e-300) = "1")]
pub type Ceil<X> = AsInt<Apply<RoundBy<Up>, X>>;

/// The nearest integer, with halves away from zero: an `Int`.
#[doc = example!(sci::Round(2.50) = "3")]
pub type Round<X> = AsInt<Apply<RoundBy<HalfAway>, X>>;

pub struct RoundBy<R>(PhantomData<R>);

impl<R: Rounding> Op for RoundBy<R> {
    type Out<X: Sci, Y: Sci> = Rounded<R, Top<X>, One, Scale<X>>;
}
