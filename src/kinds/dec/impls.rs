//! Which types are of this kind, and how each hands its parts to an operation.

use super::kind::{Dec, Op, Significand};
use crate::engine::digits::{AsNat, One, Positive};
use crate::kinds::dispatch::not_an_integer;
use crate::kinds::int::cmp::IsBelow;
use crate::kinds::int::kind::{for_integers, whole};
use crate::kinds::int::scale::Len;
use crate::kinds::number::Sealed;
use crate::read::Form;
use crate::repr::{Decimal, Negated, Nil};
use crate::undefined::causes::NotAnInteger;
use crate::undefined::{Cause, Undefined};
use crate::{Int, Number, Real, int};

for_integers!(Dec {
    type DecLeft<O: Op, B: Dec> = B::DecRight<O, Self, Nil>;
    type DecRight<O: Op, M: Int, E: Int> = O::Out<M, E, Self, Nil>;
});

#[diagnostic::do_not_recommend]
impl<S: Significand, P: Positive> Dec for Decimal<S, P> {
    type DecLeft<O: Op, B: Dec> = B::DecRight<O, S::AsInt, Negated<P>>;
    type DecRight<O: Op, M: Int, E: Int> = O::Out<M, E, S::AsInt, Negated<P>>;
}

#[diagnostic::do_not_recommend]
impl<R: Cause> Dec for Undefined<R> {
    type DecLeft<O: Op, B: Dec> = Self;
    type DecRight<O: Op, M: Int, E: Int> = Self;
}

#[diagnostic::do_not_recommend]
impl<S: Significand, P: Positive> Real for Decimal<S, P> {
    type RealTop = S::AsInt;
    type RealBottom = One;
    type RealScale = Negated<P>;
}

/// In lowest terms, the denominator of `M / 10^P` is at least `10^P / |M|`.
type IsTiny<M, P> = IsBelow<int!(2 * Len<int!(abs(M) - 1)> - 1), P>;

#[diagnostic::do_not_recommend]
impl<S: Significand, P: Positive> Number for Decimal<S, P> {}

#[diagnostic::do_not_recommend]
impl<S: Significand, P: Positive> Sealed for Decimal<S, P> {
    const NUMBER_AS_FORM: Form = Form::Decimal(whole::<S::AsInt>(), whole::<AsNat<P>>());
    type NumberAsInt = Undefined<NotAnInteger>;
    type NumberAsComplex = Self;
    type NumberRealPart = Self;
    type NumberImaginaryPart = Nil;
    type NumberIsTiny = IsTiny<S::AsInt, AsNat<P>>;
    not_an_integer!();
}
