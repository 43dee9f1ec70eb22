//! The trait `Complex`, and the type of a number with an imaginary part.

use core::marker::PhantomData;

use crate::boolean::And;
use crate::dec::kind::Significand;
use crate::digits::Positive;
use crate::int::cmp::IsZero;
use crate::int::kind::Integer;
use crate::lazy::complex::{Pick, Run};
use crate::lazy::steps;
use crate::number::{Sealed, not_an_integer};
use crate::ratio::kind::{AsFraction, Frac};
use crate::read::Form;
use crate::real::Top;
use crate::repr::{Decimal, Nil};
use crate::undefined::causes::{NotAnInteger, NotReal};
use crate::undefined::{Cause, Undefined};
use crate::{Int, Number, Ratio};

/// A complex number whose two parts are fractions. Every [`Ratio`] is one.
///
/// This one bound allows every operation of [`complex!`](crate::complex!).
///
/// ```
/// use denary::prelude::*;
///
/// fn conductance<Z: Complex>() -> f64 {
///     <complex!(re(1 / Z))>::F64
/// }
/// assert_eq!(conductance::<complex!(3 + 4i)>(), 0.12);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an exact number",
    label = "expected a `Complex`, such as `complex!(1 + 2i)`"
)]
pub trait Complex: Number {
    #[doc(hidden)]
    type ComplexLeft<O: Op, W: Complex>: Complex;
    #[doc(hidden)]
    type ComplexRight<O: Op, A: Ratio, B: Ratio>: Complex;
    #[doc(hidden)]
    type ComplexAsRatio: Ratio;
}

/// An operation on `A + Bi` and `C + Di`. No part is a `Decimal`.
pub trait Op {
    type Out<A: Ratio, B: Ratio, C: Ratio, D: Ratio>: Complex;
}

pub type Apply<O, Z, W = Nil> = <Z as Complex>::ComplexLeft<O, W>;

/// The same value, undefined if it is not real.
pub type AsRatio<Z> = <Z as Complex>::ComplexAsRatio;

/// The one type for `A + Bi`.
pub type Join<A, B> = Run<Joined<A, B>>;
pub type IsNought<X> = IsZero<Top<X>>;

steps! {
    Joined<A: Ratio, B: Ratio> -> complex = Pick<And<A::NumberIsDefined, IsNought<B>>, A, Cx<A, B>>;
}

/// `Re + Im × i`. Only `Join` makes one, which keeps `Im` from being zero.
pub struct Cx<Re, Im>(pub(crate) PhantomData<fn() -> (Re, Im)>);

macro_rules! real {
    ($([$($header:tt)+] $number:ty),+) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($header)+> Complex for $number {
            type ComplexLeft<O: Op, W: Complex> = W::ComplexRight<O, AsFraction<Self>, Nil>;
            type ComplexRight<O: Op, A: Ratio, B: Ratio> = O::Out<A, B, AsFraction<Self>, Nil>;
            type ComplexAsRatio = Self;
        }
    )+};
}

real!([T: Integer] T, [S: Significand, P: Positive] Decimal<S, P>, [N: Int, D: Int] Frac<N, D>);

#[diagnostic::do_not_recommend]
impl<Re: Ratio, Im: Ratio> Complex for Cx<Re, Im> {
    type ComplexLeft<O: Op, W: Complex> = W::ComplexRight<O, Re, Im>;
    type ComplexRight<O: Op, A: Ratio, B: Ratio> = O::Out<A, B, Re, Im>;
    type ComplexAsRatio = Undefined<NotReal>;
}

#[diagnostic::do_not_recommend]
impl<R: Cause> Complex for Undefined<R> {
    type ComplexLeft<O: Op, W: Complex> = Self;
    type ComplexRight<O: Op, A: Ratio, B: Ratio> = Self;
    type ComplexAsRatio = Self;
}

#[diagnostic::do_not_recommend]
impl<Re: Ratio, Im: Ratio> Number for Cx<Re, Im> {}

impl<Re: Ratio, Im: Ratio> Sealed for Cx<Re, Im> {
    const NUMBER_FORM: Form = Form::Complex(&Re::NUMBER_FORM, &Im::NUMBER_FORM);
    type NumberAsInt = Undefined<NotAnInteger>;
    type NumberAsComplex = Self;
    type NumberRe = Re;
    type NumberIm = Im;
    not_an_integer!();
}
