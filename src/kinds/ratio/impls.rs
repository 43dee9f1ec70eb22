//! Which types are of this kind, and how each hands its parts to an operation.

use super::kind::{Apply, AsFraction, Frac, Op, Ratio};
use super::reduce::Reduced;
use crate::engine::digits::{AsNat, One, Positive};
use crate::kinds::dec::kind::Significand;
use crate::kinds::int::kind::{Integer, whole};
use crate::kinds::int::scale::Shifted;
use crate::kinds::number::Sealed;
use crate::kinds::relation::not_an_integer;
use crate::read::Form;
use crate::repr::{Decimal, Nil};
use crate::undefined::causes::NotAnInteger;
use crate::undefined::{Cause, Undefined};
use crate::{Int, Number, Real, dec};

#[diagnostic::do_not_recommend]
impl<T: Integer> Ratio for T {
    type RatioLeft<O: Op, Y: Ratio> = Y::RatioRight<O, T, One>;
    type RatioRight<O: Op, A: Int, B: Int> = O::Out<A, B, T, One>;
    type RatioAsFraction = T;
    type RatioAsDec = T;
}

#[diagnostic::do_not_recommend]
impl<S: Significand, P: Positive> Ratio for Decimal<S, P> {
    type RatioLeft<O: Op, Y: Ratio> = Apply<O, AsFraction<Self>, Y>;
    type RatioRight<O: Op, A: Int, B: Int> = <AsFraction<Self> as Ratio>::RatioRight<O, A, B>;
    type RatioAsFraction = Reduced<S::AsInt, Shifted<One, AsNat<P>>>;
    type RatioAsDec = Self;
}

#[diagnostic::do_not_recommend]
impl<N: Int, D: Int> Ratio for Frac<N, D> {
    type RatioLeft<O: Op, Y: Ratio> = Y::RatioRight<O, N, D>;
    type RatioRight<O: Op, A: Int, B: Int> = O::Out<A, B, N, D>;
    type RatioAsFraction = Self;
    type RatioAsDec = dec::Quot<N, D>;
}

#[diagnostic::do_not_recommend]
impl<R: Cause> Ratio for Undefined<R> {
    type RatioLeft<O: Op, Y: Ratio> = Self;
    type RatioRight<O: Op, A: Int, B: Int> = Self;
    type RatioAsFraction = Self;
    type RatioAsDec = Self;
}

#[diagnostic::do_not_recommend]
impl<N: Int, D: Int> Real for Frac<N, D> {
    type RealTop = N;
    type RealBottom = D;
    type RealScale = Nil;
}

#[diagnostic::do_not_recommend]
impl<N: Int, D: Int> Number for Frac<N, D> {}

impl<N: Int, D: Int> Sealed for Frac<N, D> {
    const NUMBER_AS_FORM: Form = Form::Fraction(whole::<N>(), whole::<D>());
    type NumberAsInt = Undefined<NotAnInteger>;
    type NumberAsComplex = Self;
    type NumberRealPart = Self;
    type NumberImaginaryPart = Nil;
    not_an_integer!();
}
