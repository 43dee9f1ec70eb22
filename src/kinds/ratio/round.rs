//! Rounding.

use core::marker::PhantomData;

use super::Rem;
use super::kind::{Apply, AsFraction, Op};
use crate::engine::digits::One;
use crate::kinds::dec::round::{HalfAway, HalfToEven, ToPlaces};
use crate::kinds::int::div::{Down, Rounding, TowardZero, Up};
use crate::kinds::number::AsInt;
use crate::repr::Nil;
use crate::{Int, Ratio};

/// The greatest integer that is at most `X`, an `Int`.
#[doc = example!(ratio::Floor(-7 / 2) = "-4")]
pub type Floor<X> = AsInt<Apply<RoundBy<Down>, X>>;

/// The least integer that is at least `X`, an `Int`.
#[doc = example!(ratio::Ceil(-7 / 2) = "-3")]
pub type Ceil<X> = AsInt<Apply<RoundBy<Up>, X>>;

/// The integer part, an `Int`.
#[doc = example!(ratio::Trunc(-7 / 2) = "-3")]
pub type Trunc<X> = AsInt<Apply<RoundBy<TowardZero>, X>>;

/// What is left after the integer part, with the sign of `X`.
#[doc = example!(ratio::Fract(-7 / 2) = "-1/2")]
pub type Fract<X> = Rem<X, One>;

/// The nearest integer, with halves away from zero: an `Int`.
#[doc = example!(ratio::Round(-7 / 2) = "-4")]
pub type Round<X> = AsInt<Apply<RoundBy<HalfAway>, X>>;

/// `X` to `Places` decimal places, with halves away from zero, as a fraction.
#[doc = example!(ratio::RoundTo(1 / 8, 2) = "13/100")]
pub type RoundTo<X, Places> = AsFraction<Apply<RoundBy<HalfAway>, X, AsInt<Places>>>;

/// The nearest integer, with ties to even: an `Int`.
#[doc = example!(ratio::RoundTiesEven(5 / 2) = "2")]
pub type RoundTiesEven<X> = AsInt<Apply<RoundBy<HalfToEven>, X>>;

/// `X` to `Places` decimal places, with ties to even, as a fraction.
#[doc = example!(ratio::RoundTiesEvenTo(1 / 8, 2) = "3/25")]
pub type RoundTiesEvenTo<X, Places> = AsFraction<Apply<RoundBy<HalfToEven>, X, AsInt<Places>>>;

/// `X` to `Places` decimal places, with ties to even, as a `Dec`.
#[doc = example!(ratio::ToDec(2 / 3, 4) = "0.6667")]
pub type ToDec<X, Places> = ToDecBy<HalfToEven, X, AsInt<Places>>;
pub type ToDecBy<R, X, Places> = <Apply<RoundBy<R>, X, Places> as Ratio>::RatioAsDec;

/// Its result is a `Dec`.
pub struct RoundBy<R>(PhantomData<R>);

impl<R: Rounding> Op for RoundBy<R> {
    type Out<A: Int, B: Int, Places: Int, D: Int> = ToPlaces<R, A, B, Nil, Places>;
}
