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
    const STR: &'static str = match Self::NUMBER_FORM {
        Form::Undefined(reason) => refuse(reason),
        _ => Spelling::<Self>::TEXT,
    };
}

/// The hidden part of `Number`. A user's `N::Name` searches these names too, hence their prefix.
pub trait Sealed {
    const NUMBER_FORM: Form;
    type NumberIsDefined: Bool;
    /// The same value, undefined if it is not an integer.
    type NumberAsInt: Int;
    /// The same value, without any count of figures.
    type NumberAsComplex: Complex;
    type NumberRe: Real;
    type NumberIm: Real;

    /// See [`crate::relation::Compare`]. Two integers are compared directly, and others by parts.
    type NumberCompare<B: Number, Ordered: Flag>: Int;
    type NumberAfterInteger<A: Int, Ordered: Flag>: Int;
    type NumberAfterOther<A: Number, Ordered: Flag>: Int;
}

/// See `Sealed::NumberAsInt`.
pub type AsInt<X> = <X as Sealed>::NumberAsInt;
/// See `Sealed::NumberAsComplex`.
pub type AsComplex<X> = <X as Sealed>::NumberAsComplex;

#[diagnostic::do_not_recommend]
impl<R: Cause> Number for Undefined<R> {}

impl<R: Cause> Sealed for Undefined<R> {
    const NUMBER_FORM: Form = Form::Undefined(R::REASON);
    type NumberIsDefined = Self;
    type NumberAsInt = Self;
    type NumberAsComplex = Self;
    type NumberRe = Self;
    type NumberIm = Self;
    type NumberCompare<B: Number, Ordered: Flag> = Self;
    type NumberAfterInteger<A: Int, Ordered: Flag> = Self;
    type NumberAfterOther<A: Number, Ordered: Flag> = Self;
}
