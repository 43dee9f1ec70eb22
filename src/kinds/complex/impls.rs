//! Which types are of this kind, and how each hands its parts to an operation.

use super::kind::{Complex, Cx, Op};
use crate::engine::digits::Positive;
use crate::kinds::dec::kind::Significand;
use crate::kinds::dispatch::not_an_integer;
use crate::kinds::int::kind::for_integers;
use crate::kinds::number::Sealed;
use crate::kinds::ratio::kind::{AsFraction, Frac};
use crate::read::Form;
use crate::repr::{Decimal, Nil};
use crate::undefined::causes::{NotAnInteger, NotReal};
use crate::undefined::{Cause, Undefined};
use crate::{Int, Number, Ratio};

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

for_integers!(Complex {
    type ComplexLeft<O: Op, W: Complex> = W::ComplexRight<O, Self, Nil>;
    type ComplexRight<O: Op, A: Ratio, B: Ratio> = O::Out<A, B, Self, Nil>;
    type ComplexAsRatio = Self;
});

real!([S: Significand, P: Positive] Decimal<S, P>, [N: Int, D: Int] Frac<N, D>);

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

#[diagnostic::do_not_recommend]
impl<Re: Ratio, Im: Ratio> Sealed for Cx<Re, Im> {
    const NUMBER_AS_FORM: Form = Form::Complex(&Re::NUMBER_AS_FORM, &Im::NUMBER_AS_FORM);
    type NumberAsInt = Undefined<NotAnInteger>;
    type NumberAsComplex = Self;
    type NumberRealPart = Re;
    type NumberImaginaryPart = Im;
    type NumberIsTiny = crate::False;
    not_an_integer!();
}
