//! What every kind of number has in common.

use core::fmt::{Debug, Display, LowerExp, UpperExp};
use core::hash::Hash;

use crate::engine::boolean::Flag;
use crate::engine::digits::{Digit, Digits};
use crate::kinds::spelling::Spelling;
use crate::kinds::zeroable::Zeroable;
use crate::read::{Form, refuse};
use crate::undefined::{Cause, Undefined};
use crate::{Bool, Complex, Int, Real};

/// A number of any kind.
///
/// Every kind has this supertrait, so generic code seldom names it. It has to be in scope to read
/// [`STR`](Self::STR) from a concrete number, which the prelude sees to. No other crate can
/// implement it, or any kind.
///
/// ```
/// use denary::prelude::*;
///
/// assert_eq!(<int!(5 - 12)>::STR, "-7");
/// assert_eq!(format!("{:>5}", <nat!(42)>::default()), "   42");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a number type",
    label = "expected a number such as `nat!(3)`"
)]
pub trait Number:
    Sealed
    + Copy
    + Default
    + Ord
    + Hash
    + Debug
    + Display
    + LowerExp
    + UpperExp
    + Send
    + Sync
    + Unpin
    + 'static
{
    /// The value in decimal. See [`Number`] for an example.
    const STR: &'static str = match Self::NUMBER_AS_FORM {
        Form::Undefined(reason) => refuse(reason),
        _ => Spelling::<Self>::TEXT,
    };
}

/// The hidden part of `Number`. A user's `N::Name` searches these names too, hence their prefix.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a number type",
    label = "expected a number such as `nat!(3)`",
    note = "generic code needs a bound such as `Nat` or `Number`"
)]
pub trait Sealed: Zeroable {
    #[doc(hidden)]
    const NUMBER_AS_FORM: Form;
    #[doc(hidden)]
    type NumberIsDefined: Bool;
    /// The same value, undefined if it is not an integer.
    #[doc(hidden)]
    type NumberAsInt: Int;
    /// The same value, without any count of figures.
    #[doc(hidden)]
    type NumberAsComplex: Complex;
    #[doc(hidden)]
    type NumberRealPart: Real;
    #[doc(hidden)]
    type NumberImaginaryPart: Real;

    /// See [`crate::relation::Compare`]. Two integers are compared directly, and others by parts.
    #[doc(hidden)]
    type NumberCompare<B: Number, Ordered: Flag>: Int;
    #[doc(hidden)]
    type NumberAfterNatural<A: Digits, X: Digit, Ordered: Flag>: Int;
    #[doc(hidden)]
    type NumberAfterInteger<A: Int, Ordered: Flag>: Int;
    #[doc(hidden)]
    type NumberAfterOther<A: Number, Ordered: Flag>: Int;

    /// The left operand of `O` names an entry of the right, by the narrowest kind that it is of.
    #[doc(hidden)]
    type NumberLeft<O: Op, B: Number>: Complex;
    #[doc(hidden)]
    type NumberRightOfNat<O: Op, A: Digits, X: Digit>: Complex;
    #[doc(hidden)]
    type NumberRightOfInt<O: Op, A: Int>: Complex;
    /// Whether it is a decimal whose significand is shorter than its denominator would be.
    #[doc(hidden)]
    type NumberIsTiny: Bool;
}

/// An operation of conditions, which has one value whichever kind works it out.
pub trait Op {
    /// On `10A + X` and `10B + Y`.
    type OnNats<A: Digits, X: Digit, B: Digits, Y: Digit>: Complex;
    type OnInts<A: Int, B: Int>: Complex;
    type OnOthers<A: Complex, B: Complex>: Complex;
}

/// See `Sealed::NumberAsInt`.
pub type AsInt<X> = <X as Sealed>::NumberAsInt;
/// See `Sealed::NumberAsComplex`.
pub type AsComplex<X> = <X as Sealed>::NumberAsComplex;

#[diagnostic::do_not_recommend]
impl<R: Cause> Number for Undefined<R> {}

#[diagnostic::do_not_recommend]
impl<R: Cause> Sealed for Undefined<R> {
    const NUMBER_AS_FORM: Form = Form::Undefined(R::REASON);
    type NumberIsDefined = Self;
    type NumberAsInt = Self;
    type NumberAsComplex = Self;
    type NumberRealPart = Self;
    type NumberImaginaryPart = Self;
    type NumberCompare<B: Number, Ordered: Flag> = Self;
    type NumberAfterInteger<A: Int, Ordered: Flag> = Self;
    type NumberAfterNatural<A: Digits, X: Digit, Ordered: Flag> = Self;
    type NumberAfterOther<A: Number, Ordered: Flag> = Self;
    type NumberLeft<O: Op, B: Number> = Self;
    type NumberRightOfNat<O: Op, A: Digits, X: Digit> = Self;
    type NumberRightOfInt<O: Op, A: Int> = Self;
    type NumberIsTiny = Self;
}
