//! What every kind of number has in common.

use core::fmt::{Debug, Display, LowerExp, UpperExp};
use core::hash::Hash;

use crate::engine::boolean::Flag;
use crate::kinds::spelling::Spelling;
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
pub trait Sealed {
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
    type NumberAfterInteger<A: Int, Ordered: Flag>: Int;
    #[doc(hidden)]
    type NumberAfterOther<A: Number, Ordered: Flag>: Int;
}

/// See `Sealed::NumberAsInt`.
pub type AsInt<X> = <X as Sealed>::NumberAsInt;
/// See `Sealed::NumberAsComplex`.
pub type AsComplex<X> = <X as Sealed>::NumberAsComplex;

#[diagnostic::do_not_recommend]
impl<R: Cause> Number for Undefined<R> {}

impl<R: Cause> Sealed for Undefined<R> {
    const NUMBER_AS_FORM: Form = Form::Undefined(R::REASON);
    type NumberIsDefined = Self;
    type NumberAsInt = Self;
    type NumberAsComplex = Self;
    type NumberRealPart = Self;
    type NumberImaginaryPart = Self;
    type NumberCompare<B: Number, Ordered: Flag> = Self;
    type NumberAfterInteger<A: Int, Ordered: Flag> = Self;
    type NumberAfterOther<A: Number, Ordered: Flag> = Self;
}
