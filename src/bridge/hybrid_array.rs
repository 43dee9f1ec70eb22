//! Conversions with hybrid-array, by value and by reference.

use hybrid_array::ArraySize;

use super::binary::IntoBits;
use super::typenum_arrays::bridge_to;
use crate::{IntoInt, Nat};

/// `N` as the size of a `hybrid_array::Array`. Generic code needs the one bound [`IntoArraySize`].
///
/// ```
/// use denary::prelude::*;
/// use denary::{ExactInto, IntoArraySize, ToArraySize, arr};
///
/// fn twice<N: Nat>(half: Array<u8, N>) -> hybrid_array::Array<u8, ToArraySize<nat!(N + N)>>
/// where
///     nat!(N + N): IntoArraySize,
/// {
///     half.clone().concat(half).exact_into()
/// }
/// assert_eq!(twice(arr![1, 2])[..], [1, 2, 1, 2]);
/// ```
pub type ToArraySize<N> = <N as IntoArraySize>::ArraySize;

/// The bound that [`ToArraySize`] needs, which has an example. hybrid-array has a list of sizes,
/// and only those meet it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not known to be a size that hybrid-array has",
    label = "generic code needs the bound `IntoArraySize`; a concrete size must be on hybrid-array's list"
)]
pub trait IntoArraySize: Nat {
    /// The result of [`ToArraySize`].
    type ArraySize: ArraySize + IntoInt<Denary = Self>;
}

#[diagnostic::do_not_recommend]
impl<N: Nat + IntoBits<Bits: ArraySize + IntoInt<Denary = N>>> IntoArraySize for N {
    type ArraySize = N::Bits;
}

bridge_to!(hybrid_array::Array<T, U>, ArraySize);
