//! typenum's numbers as ours, one bit at a time: `UInt<U, B>` is `2U + B`.

use typenum::{B0, B1, NInt, NonZero, PInt, UInt, UTerm, Unsigned, Z0};

use crate::engine::digits::add::Next;
use crate::engine::digits::mul::Double;
use crate::engine::digits::{AsNat, Digits};
use crate::repr::Nil;
use crate::{Int, Nat, int};

/// The number for a typenum number, signed or unsigned. Generic code needs `U: IntoInt`, or
/// `U: IntoNat` to know that the result is a [`Nat`].
///
/// ```
/// use denary::prelude::*;
/// use denary::{FromTypenum, IntoNat};
///
/// fn doubled<U: IntoNat>() -> usize {
///     <nat!(2 * FromTypenum<U>)>::USIZE
/// }
/// assert_eq!(doubled::<typenum::U21>(), 42);
/// assert_eq!(<FromTypenum<typenum::N5>>::I8, -5);
/// ```
pub type FromTypenum<U> = <U as IntoInt>::Denary;

/// The bound that [`FromTypenum`] needs, which has an example. Every typenum integer meets it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not known to be a typenum integer",
    label = "generic code needs the bound `IntoNat`, or `IntoInt` if it may be negative"
)]
pub trait IntoInt: Sealed {
    /// The result of [`FromTypenum`], for a bound on it.
    type Denary: Int;
}

/// A typenum integer that is not negative. See [`FromTypenum`] for an example.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not known to be a typenum integer of zero or more",
    label = "generic code needs the bound `IntoNat`"
)]
pub trait IntoNat: IntoInt<Denary: Nat> {}

#[diagnostic::do_not_recommend]
impl<U: IntoInt<Denary: Nat>> IntoNat for U {}

pub trait Sealed {}

impl Sealed for UTerm {}
impl<U, B> Sealed for UInt<U, B> {}
impl Sealed for Z0 {}
impl<U: Unsigned + NonZero> Sealed for PInt<U> {}
impl<U: Unsigned + NonZero> Sealed for NInt<U> {}

// One impl for every `IntoDigits` would make errors in generic code name that private trait.
impl IntoInt for UTerm {
    type Denary = Nil;
}

#[diagnostic::do_not_recommend]
impl<U, B> IntoInt for UInt<U, B>
where
    Self: IntoDigits,
{
    type Denary = AsNat<<Self as IntoDigits>::Digits>;
}

impl IntoInt for Z0 {
    type Denary = Nil;
}

impl<U: IntoDigits + Unsigned + NonZero> IntoInt for PInt<U> {
    type Denary = AsNat<U::Digits>;
}

impl<U: IntoDigits + Unsigned + NonZero> IntoInt for NInt<U> {
    type Denary = int::Neg<AsNat<U::Digits>>;
}

pub trait IntoDigits {
    type Digits: Digits;
}

impl IntoDigits for UTerm {
    type Digits = Nil;
}

impl<U: IntoDigits> IntoDigits for UInt<U, B0> {
    type Digits = Double<U::Digits>;
}

impl<U: IntoDigits> IntoDigits for UInt<U, B1> {
    type Digits = Next<Double<U::Digits>>;
}
