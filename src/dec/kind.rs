//! The trait `Dec`, and the one type for each decimal.

use crate::digits::length::MaxDigits;
use crate::digits::{AsNat, Digits, One, Positive, Unround};
use crate::int::cmp::{IsBelow, IsNegative, IsZero};
use crate::int::kind::{DigitsOf, Integer, Known, whole};
use crate::int::scale::{Len, Shifted, Trimmed};
use crate::int::wide::Limited;
use crate::lazy::dec::{After, If, Pick, Run};
use crate::lazy::{ElseIf, Fail, Ready, steps};
use crate::number::{Sealed, not_an_integer};
use crate::read::Form;
use crate::real::Top;
use crate::repr::{Decimal, Negated, Nil};
use crate::undefined::causes::{NotAnInteger, TooLarge};
use crate::undefined::{Cause, Undefined};
use crate::{Int, Number, Ratio, Real, Sci, int};

/// A decimal that ends, held exactly. Every [`Int`] is one.
///
/// This one bound allows every operation of [`dec!`](crate::dec!).
///
/// ```
/// use denary::prelude::*;
///
/// fn with_tax<Price: Dec>() -> &'static str {
///     <dec!(round(Price * 1.19, 2))>::STR
/// }
/// assert_eq!(with_tax::<dec!(9.99)>(), "11.89");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a decimal",
    label = "expected a `Dec`, such as `dec!(1.5)`"
)]
pub trait Dec: Ratio + Sci {
    #[doc(hidden)]
    type DecLeft<O: Op, B: Dec>: Dec;
    #[doc(hidden)]
    type DecRight<O: Op, M: Int, E: Int>: Dec;
}

/// An operation on `M × 10^E` and `N × 10^F`. Neither exponent is positive.
pub trait Op {
    type Out<M: Int, E: Int, N: Int, F: Int>: Dec;
}

pub type Apply<O, A, B = Nil> = <A as Dec>::DecLeft<O, B>;

/// The one type for `M × 10^E`.
pub type Normal<M, E> = Run<Normalize<M, E>>;

/// `X`, unless it is undefined or zero; and then the result of the step `S`.
pub type Prefer<X, S> = If<IsZero<Known<Top<X>>>, S, Ready<X>>;

steps! {
    Normalize<M: Int, E: Int> -> dec =
        If<IsZero<E>, Ready<Limited<M>>, ElseIf<IsZero<M>, Ready<Nil>, MoveZeros<M, Limited<Trimmed<M>>, E>>>;
    MoveZeros<M: Int, Rest: Int, E: Int> -> dec = After<M, Place<Rest, int!(E + Len<M> - Len<Rest>)>>;
    Place<M: Int, E: Int> -> dec = If<
        IsNegative<E>,
        ElseIf<
            IsBelow<MaxDigits, int!(-E)>,
            Fail<TooLarge>,
            Point<M, <DigitsOf<M> as Digits>::Trimmed, <DigitsOf<E> as Digits>::AsPositive>,
        >,
        Pad<M, E>,
    >;
    Point<M: Int, Size: Unround, P: Positive> -> dec =
        Pick<IsNegative<M>, Decimal<Negated<Size>, P>, Decimal<Size, P>>;
    Pad<M: Int, E: Int> -> dec = Shifted<M, E>;
}

/// An integer that does not end in zero.
pub trait Significand: 'static {
    type AsInt: Int;
}

impl<U: Unround> Significand for U {
    type AsInt = AsNat<U>;
}

impl<U: Unround> Significand for Negated<U> {
    type AsInt = Self;
}

#[diagnostic::do_not_recommend]
impl<T: Integer> Dec for T {
    type DecLeft<O: Op, B: Dec> = B::DecRight<O, T, Nil>;
    type DecRight<O: Op, M: Int, E: Int> = O::Out<M, E, T, Nil>;
}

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

#[diagnostic::do_not_recommend]
impl<S: Significand, P: Positive> Number for Decimal<S, P> {}

impl<S: Significand, P: Positive> Sealed for Decimal<S, P> {
    const NUMBER_FORM: Form = Form::Decimal(whole::<S::AsInt>(), whole::<AsNat<P>>());
    type NumberAsInt = Undefined<NotAnInteger>;
    type NumberAsComplex = Self;
    type NumberRe = Self;
    type NumberIm = Nil;
    not_an_integer!();
}
