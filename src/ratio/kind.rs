//! The trait `Ratio`, and the type of a fraction.

use core::marker::PhantomData;

use super::reduce::Reduced;
use crate::dec::kind::Significand;
use crate::digits::{AsNat, One, Positive};
use crate::int::kind::{Integer, whole};
use crate::int::scale::Shifted;
use crate::number::{Sealed, not_an_integer};
use crate::read::Form;
use crate::repr::{Decimal, Nil};
use crate::undefined::causes::NotAnInteger;
use crate::undefined::{Cause, Undefined};
use crate::{Complex, Dec, Int, Number, Real, dec};

/// A fraction in lowest terms. Every [`Dec`] is one.
///
/// This one bound allows every operation of [`ratio!`](crate::ratio!).
///
/// ```
/// use denary::prelude::*;
///
/// fn parallel<A: Ratio, B: Ratio>() -> &'static str {
///     <ratio!(1 / (1 / A + 1 / B))>::STR
/// }
/// assert_eq!(parallel::<nat!(100), nat!(220)>(), "275/4");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an exact real number",
    label = "expected a `Ratio`, such as `ratio!(1 / 3)`"
)]
pub trait Ratio: Complex + Real {
    #[doc(hidden)]
    type RatioLeft<O: Op, Y: Ratio>: Ratio;
    #[doc(hidden)]
    type RatioRight<O: Op, A: Int, B: Int>: Ratio;
    #[doc(hidden)]
    type RatioAsFraction: Ratio;
    #[doc(hidden)]
    type RatioAsDec: Dec;
}

/// An operation on `A / B` and `C / D`, each in lowest terms with a positive denominator.
pub trait Op {
    type Out<A: Int, B: Int, C: Int, D: Int>: Ratio;
}

pub type Apply<O, X, Y = Nil> = <X as Ratio>::RatioLeft<O, Y>;

/// The type that `ratio!` gives this value: a `Decimal` becomes a `Frac`.
pub type AsFraction<X> = <X as Ratio>::RatioAsFraction;

/// `N / D`. Only `Join` and a literal make one, both in lowest terms with `D` above one.
pub struct Frac<N, D>(pub(crate) PhantomData<fn() -> (N, D)>);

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
    const NUMBER_FORM: Form = Form::Fraction(whole::<N>(), whole::<D>());
    type NumberAsInt = Undefined<NotAnInteger>;
    type NumberAsComplex = Self;
    type NumberRe = Self;
    type NumberIm = Nil;
    not_an_integer!();
}
