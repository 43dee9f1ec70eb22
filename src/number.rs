//! What every kind of number has in common.

use core::fmt::{Debug, Display};
use core::hash::Hash;

use crate::int::kind::{Integer, whole};
use crate::read::{Form, Spelling, refuse};
use crate::undefined::{Cause, Undefined};
use crate::{Int, int};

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
    Sealed + Copy + Default + Eq + Hash + Debug + Display + Send + Sync + Unpin + 'static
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
    type NumberAsInt: Int;
}

#[diagnostic::do_not_recommend]
impl<T: Integer> Number for T {}

impl<T: Integer> Sealed for T {
    const NUMBER_FORM: Form = Form::Integer(whole::<T>());
    type NumberAsInt = T;
}

#[diagnostic::do_not_recommend]
impl<R: Cause> Number for Undefined<R> {}

impl<R: Cause> Sealed for Undefined<R> {
    const NUMBER_FORM: Form = Form::Undefined(R::REASON);
    type NumberAsInt = Self;
}

pub type Compare<A, B> = int::cmp::Compare<<A as Sealed>::NumberAsInt, <B as Sealed>::NumberAsInt>;
