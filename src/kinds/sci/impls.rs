//! Which types are of this kind, and how each hands its parts to an operation.

use super::kind::{Op, Sci, Value};
use super::place::Width;
use crate::engine::boolean::{False, True};
use crate::engine::digits::{One, Positive};
use crate::kinds::dec::kind::Significand;
use crate::kinds::dec::normal::Normal;
use crate::kinds::dispatch::not_an_integer;
use crate::kinds::int::kind::{Integer, for_integers, whole};
use crate::kinds::number::{AsInt, Sealed};
use crate::kinds::real::Scale;
use crate::read::Form;
use crate::repr::{Decimal, Measured, Nil};
use crate::undefined::{Cause, Undefined};
use crate::{Number, Real, int};

macro_rules! defined {
    ($([$($header:tt)+] $number:ty: $is_exact:ty, $value:ty;)+) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($header)+> Sci for $number {
            type SciLeft<O: Op, Y: Sci> = Y::SciRight<O, Self>;
            type SciRight<O: Op, X: Sci> = O::Out<X, Self>;
            type SciIsExact = $is_exact;
            type SciValue = $value;
        }
    )+};
}

for_integers!(Sci {
    type SciLeft<O: Op, Y: Sci> = Y::SciRight<O, Self>;
    type SciRight<O: Op, X: Sci> = O::Out<X, Self>;
    type SciIsExact = True;
    type SciValue = Self;
});

defined! {
    [S: Significand, P: Positive] Decimal<S, P>: True, Self;
    [M: Integer, E: Integer] Measured<M, E>: False, Normal<M, Scale<Self>>;
}

#[diagnostic::do_not_recommend]
impl<R: Cause> Sci for Undefined<R> {
    type SciLeft<O: Op, Y: Sci> = Self;
    type SciRight<O: Op, X: Sci> = Self;
    type SciIsExact = True;
    type SciValue = Self;
}

#[diagnostic::do_not_recommend]
impl<M: Integer, E: Integer> Real for Measured<M, E> {
    type RealTop = M;
    type RealBottom = One;
    type RealScale = int!(E + 1 - Width<M>);
}

#[diagnostic::do_not_recommend]
impl<M: Integer, E: Integer> Number for Measured<M, E> {}

#[diagnostic::do_not_recommend]
impl<M: Integer, E: Integer> Sealed for Measured<M, E> {
    const NUMBER_AS_FORM: Form = Form::Measured(whole::<M>(), whole::<E>());
    type NumberAsInt = AsInt<Value<Self>>;
    type NumberAsComplex = Value<Self>;
    type NumberRealPart = Self;
    type NumberImaginaryPart = Nil;
    type NumberIsTiny = crate::False;
    not_an_integer!();
}
