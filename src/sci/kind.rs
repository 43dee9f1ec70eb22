//! The trait `Sci`, and the type of an inexact number.

use crate::boolean::{And, False, Flag, True};
use crate::dec::kind::{Normal, Significand};
use crate::digits::{One, Positive};
use crate::int::cmp::IsDefined;
use crate::int::kind::{Integer, Known, whole};
use crate::int::scale::Len;
use crate::lazy::sci::{Pick, Run};
use crate::lazy::steps;
use crate::number::{AsInt, Sealed, not_an_integer};
use crate::read::Form;
use crate::real::{Scale, Top};
use crate::repr::{Decimal, Measured, Nil};
use crate::undefined::{Cause, Undefined};
use crate::{Dec, Int, Number, Real, int};

/// A number with a count of significant figures, or an exact one. Every [`Dec`] is an exact one.
///
/// This one bound allows every operation of [`sci!`](crate::sci!).
///
/// - A product, quotient, power or root keeps the fewest figures among its inexact operands, and a
///   sum keeps the coarsest last place. Each is correctly rounded, with ties to even.
/// - Exact operands give an exact result, which is undefined if it does not end.
/// - A cancellation gives a zero that keeps its last place: `1.23 - 1.23` is `0e-2`. It counts as
///   one figure. Multiplying or dividing it moves its place by the other operand's exponent.
/// - An exact zero times anything is an exact zero.
/// - Comparison is by value alone: `1.20 == 1.2` holds, although the two types differ.
///
/// ```
/// use denary::prelude::*;
///
/// fn area<Radius: Sci>() -> &'static str {
///     <sci!(3.14159 * Radius ** 2)>::STR
/// }
/// assert_eq!(area::<sci!(2.0)>(), "1.3e1");
/// assert_eq!(<sci!(1.23 - 1.23)>::STR, "0e-2");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a decimal or a scientific number",
    label = "expected a `Sci`, such as `sci!(2.40e3)`"
)]
pub trait Sci: Real {
    #[doc(hidden)]
    type SciLeft<O: Op, Y: Sci>: Sci;
    #[doc(hidden)]
    type SciRight<O: Op, X: Sci>: Sci;
    #[doc(hidden)]
    type SciIsExact: Flag;
    #[doc(hidden)]
    type SciValue: Dec;
}

/// An operation on two defined numbers.
pub trait Op {
    type Out<X: Sci, Y: Sci>: Sci;
}

pub type Apply<O, X, Y = Nil> = <X as Sci>::SciLeft<O, Y>;
pub type IsExact<X> = <X as Sci>::SciIsExact;
pub type BothExact<X, Y> = And<IsExact<X>, IsExact<Y>>;
pub type Value<X> = <X as Sci>::SciValue;

/// The digits in `M`, where zero counts as one.
pub type Width<M> = int!(max(Len<M>, 1));
/// The exponent of the first figure.
pub type Order<X> = int!(Scale<X> + Width<Top<X>> - 1);

/// The inexact number `M × 10^Place`, every digit of which is significant.
pub type AtPlace<M, Place> = Run<Measure<M, int!(Place + Width<M> - 1)>>;

steps! {
    Measure<M: Int, E: Int> -> sci =
        Pick<And<IsDefined<M>, IsDefined<E>>, Measured<Known<M>, Known<E>>, Nil>;
}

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

defined! {
    [T: Integer] T: True, Self;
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

impl<M: Integer, E: Integer> Sealed for Measured<M, E> {
    const NUMBER_FORM: Form = Form::Measured(whole::<M>(), whole::<E>());
    type NumberAsInt = AsInt<Value<Self>>;
    type NumberAsComplex = Value<Self>;
    type NumberRe = Self;
    type NumberIm = Nil;
    not_an_integer!();
}
