//! Conversions with typenum, one bit at a time: `UInt<U, B>` is `2U + B`.

use typenum::{B0, B1, Integer, NInt, NonZero, PInt, UInt, UTerm, Unsigned, Z0};

use super::binary::IntoBits;
use crate::engine::digits::add::Next;
use crate::engine::digits::mul::Double;
use crate::engine::digits::{AsNat, Digits, Positive};
use crate::repr::{Dig, Negated, Nil};
use crate::{Int, Nat, int};

/// The typenum number for `N`: unsigned for a natural, and signed for a negative integer.
/// Generic code needs `N: IntoTypenum`.
///
/// ```
/// use denary::prelude::*;
///
/// let _: typenum::U5 = <ToTypenum<nat!(5)>>::default();
/// let _: typenum::N5 = <ToTypenum<int!(-5)>>::default();
/// let _: typenum::P5 = <ToSignedTypenum<nat!(5)>>::default();
///
/// fn length<N: IntoTypenum<Typenum: typenum::Unsigned>>() -> usize {
///     <ToTypenum<N> as typenum::Unsigned>::USIZE
/// }
/// assert_eq!(length::<nat!(1536)>(), 1536);
/// ```
pub type ToTypenum<N> = <N as IntoTypenum>::Typenum;

/// The signed typenum number for `N`, whatever its sign. See [`ToTypenum`] for an example.
pub type ToSignedTypenum<N> = <N as IntoTypenum>::SignedTypenum;

/// The number for a typenum number, signed or unsigned. Generic code needs `U: IntoInt`, or
/// `U: IntoNat` to know that the result is a [`Nat`].
///
/// ```
/// use denary::prelude::*;
///
/// fn doubled<U: IntoNat>() -> usize {
///     <nat!(2 * FromTypenum<U>)>::USIZE
/// }
/// assert_eq!(doubled::<typenum::U21>(), 42);
/// assert_eq!(<FromTypenum<typenum::N5>>::I8, -5);
/// ```
pub type FromTypenum<U> = <U as IntoInt>::Denary;

/// The bound that [`ToTypenum`] needs, which has an example. Every defined integer meets it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not known to be an integer that converts to typenum",
    label = "expected a defined integer; generic code needs the bound `IntoTypenum`"
)]
pub trait IntoTypenum: Int {
    /// The result of [`ToTypenum`], for a bound on it.
    type Typenum: Copy + Default + 'static;
    /// The result of [`ToSignedTypenum`], for a bound on it.
    type SignedTypenum: Integer;
}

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

#[diagnostic::do_not_recommend]
impl IntoTypenum for Nil {
    type Typenum = UTerm;
    type SignedTypenum = Z0;
}

#[diagnostic::do_not_recommend]
impl<H, D> IntoTypenum for Dig<H, D>
where
    Self: Positive + IntoBits<Bits: NonZero>,
{
    type Typenum = <Self as IntoBits>::Bits;
    type SignedTypenum = PInt<<Self as IntoBits>::Bits>;
}

#[diagnostic::do_not_recommend]
impl<P: Positive + IntoBits<Bits: NonZero>> IntoTypenum for Negated<P> {
    type Typenum = NInt<P::Bits>;
    type SignedTypenum = NInt<P::Bits>;
}
