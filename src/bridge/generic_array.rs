//! Conversions with generic-array, by value and by reference.

use generic_array::{ArrayLength, GenericArray};

use super::binary::IntoBits;
use super::typenum_arrays::bridge_to;
use crate::{IntoInt, Nat};

/// `N` as the length of a `GenericArray`. Generic code needs the one bound [`IntoArrayLength`].
///
/// ```
/// use denary::prelude::*;
/// use denary::{ExactInto, IntoArrayLength, ToArrayLength, arr};
///
/// fn twice<N: Nat>(half: Array<u8, N>) -> generic_array::GenericArray<u8, ToArrayLength<nat!(N + N)>>
/// where
///     nat!(N + N): IntoArrayLength,
/// {
///     half.clone().concat(half).exact_into()
/// }
/// assert_eq!(twice(arr![1, 2])[..], [1, 2, 1, 2]);
/// ```
pub type ToArrayLength<N> = <N as IntoArrayLength>::ArrayLength;

/// The bound that [`ToArrayLength`] needs, which has an example. Every defined length that fits `usize` meets it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not known to be a length that generic-array has",
    label = "generic code needs the bound `IntoArrayLength`"
)]
pub trait IntoArrayLength: Nat {
    /// The result of [`ToArrayLength`].
    type ArrayLength: ArrayLength + IntoInt<Denary = Self>;
}

#[diagnostic::do_not_recommend]
impl<N: Nat + IntoBits<Bits: ArrayLength + IntoInt<Denary = N>>> IntoArrayLength for N {
    type ArrayLength = N::Bits;
}

bridge_to!(GenericArray<T, U>, ArrayLength);
