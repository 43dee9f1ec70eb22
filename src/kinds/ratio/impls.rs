//! Which types are of this kind, and how each hands its parts to an operation.

use super::add::Add;
use super::kind::{Apply, AsFraction, Frac, Op, Ratio};
use super::reduce::Reduced;
use crate::engine::digits::{AsNat, Digit, Digits, One, Positive};
use crate::kinds::dec::kind::Significand;
use crate::kinds::dispatch::not_an_integer;
use crate::kinds::int::kind::whole;
use crate::kinds::int::scale::Shifted;
use crate::kinds::int::sign::sums;
use crate::kinds::number::Sealed;
use crate::read::Form;
use crate::repr::{Decimal, Dig, Negated, Nil};
use crate::undefined::causes::NotAnInteger;
use crate::undefined::{Cause, Undefined};
use crate::{Int, Number, Real, dec};

macro_rules! integers {
    ($([$($header:tt)*] $number:ty where [$($bound:tt)*], $sum:ty, $side:ident;)+) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($header)*> Ratio for $number where $($bound)* {
            type RatioLeft<O: Op, Y: Ratio> = Y::RatioRight<O, Self, One>;
            type RatioRight<O: Op, A: Int, B: Int> = O::Out<A, B, Self, One>;
            type RatioAdd<Y: Ratio> = $sum;
            sums!($side: RatioAddToPlus, RatioAddToMinus);
            type RatioNegated = <Self as Int>::IntNegated;
            type RatioAsFraction = Self;
            type RatioAsDec = Self;
        }
    )+};
}

integers! {
    [] Nil where [], AsFraction<Y>, Zero;
    [H: Digits, D: Digit] Dig<H, D> where [Self: Positive], Y::RatioAddToPlus<Self>, Above;
    [P] Negated<P> where [P: Positive], Y::RatioAddToMinus<P>, Below;
}

#[diagnostic::do_not_recommend]
impl<S: Significand, P: Positive> Ratio for Decimal<S, P> {
    type RatioLeft<O: Op, Y: Ratio> = Apply<O, AsFraction<Self>, Y>;
    type RatioRight<O: Op, A: Int, B: Int> = <AsFraction<Self> as Ratio>::RatioRight<O, A, B>;
    type RatioAdd<Y: Ratio> = <AsFraction<Self> as Ratio>::RatioAdd<Y>;
    type RatioAddToPlus<A: Positive> = <AsFraction<Self> as Ratio>::RatioAddToPlus<A>;
    type RatioAddToMinus<A: Positive> = <AsFraction<Self> as Ratio>::RatioAddToMinus<A>;
    type RatioNegated = <AsFraction<Self> as Ratio>::RatioNegated;
    type RatioAsFraction = Reduced<S::AsInt, Shifted<One, AsNat<P>>>;
    type RatioAsDec = Self;
}

#[diagnostic::do_not_recommend]
impl<N: Int, D: Int> Ratio for Frac<N, D> {
    type RatioLeft<O: Op, Y: Ratio> = Y::RatioRight<O, N, D>;
    type RatioRight<O: Op, A: Int, B: Int> = O::Out<A, B, N, D>;
    type RatioAdd<Y: Ratio> = Y::RatioRight<Add, N, D>;
    type RatioAddToPlus<A: Positive> = <Add as Op>::Out<AsNat<A>, One, N, D>;
    type RatioAddToMinus<A: Positive> = <Add as Op>::Out<Negated<A>, One, N, D>;
    type RatioNegated = Frac<N::IntNegated, D>;
    type RatioAsFraction = Self;
    type RatioAsDec = dec::Quot<N, D>;
}

#[diagnostic::do_not_recommend]
impl<R: Cause> Ratio for Undefined<R> {
    type RatioLeft<O: Op, Y: Ratio> = Self;
    type RatioRight<O: Op, A: Int, B: Int> = Self;
    type RatioAdd<Y: Ratio> = Self;
    type RatioAddToPlus<A: Positive> = Self;
    type RatioAddToMinus<A: Positive> = Self;
    type RatioNegated = Self;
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

#[diagnostic::do_not_recommend]
impl<N: Int, D: Int> Sealed for Frac<N, D> {
    const NUMBER_AS_FORM: Form = Form::Fraction(whole::<N>(), whole::<D>());
    type NumberAsInt = Undefined<NotAnInteger>;
    type NumberAsComplex = Self;
    type NumberRealPart = Self;
    type NumberImaginaryPart = Nil;
    type NumberIsTiny = crate::False;
    not_an_integer!();
}
