//! Numbers as typenum's.

use typenum::{Integer, NInt, NonZero, PInt, UTerm, Z0};

use super::binary::IntoBits;
use crate::Int;
use crate::engine::digits::Positive;
use crate::engine::digits::{Digit, Digits};
use crate::repr::{Dig, Negated, Nil};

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

/// The bound that [`ToTypenum`] needs, which has an example. Every concrete integer meets it, within the
/// recursion limit: each bit of typenum's number takes a level. Generic code must state it.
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

#[diagnostic::do_not_recommend]
impl IntoTypenum for Nil {
    type Typenum = UTerm;
    type SignedTypenum = Z0;
}

#[diagnostic::do_not_recommend]
impl<H: Digits, D: Digit> IntoTypenum for Dig<H, D>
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
