//! An array whose length is a number type. See [`Array`] for an example.

// rustdoc shows the methods in the order of these modules, which is that of their use.
mod make;

#[cfg(feature = "alloc")]
mod boxed;
mod collect;

mod borrow;

mod join;
mod parts;
mod reshape;

mod convert;
pub(crate) mod exact;
mod hex;
mod iter;
pub(crate) mod length;
pub(crate) mod raw;
pub(crate) mod tie;
pub(crate) mod traits;

pub use collect::TryFromIteratorError;
pub use convert::TryFromSliceError;
pub use iter::IntoIter;

#[cfg(feature = "zerocopy")]
use zerocopy::{FromBytes, Immutable, IntoBytes, KnownLayout, Unaligned};

use crate::Nat;

/// `N` values of `T`, laid out as `[T; N]`.
///
/// It derefs to a slice. Any length works, with no bound beyond `N: Nat`, and generic code gets
/// `Clone`, `Debug`, `PartialEq`, `Send` and the like from `T` alone. It is invariant in `T`. It is
/// `Copy` where `T` is, which generic code states as [`CopyLength`](crate::CopyLength).
///
/// [`parts`](Self::parts), [`rows`](Self::rows) and [`exact_into`](crate::ExactInto) have
/// [lengths that `cargo check` holds you to](crate::guide::lengths). Elsewhere a wrong, undefined or
/// overlong length is an error under `cargo build` that names the numbers.
///
/// ```
/// use denary::arr;
/// use denary::prelude::*;
///
/// fn frame<N: Nat>(body: Array<u8, N>) -> Array<u8, nat!(N + 2)> {
///     let checksum = body.iter().fold(0, |sum, byte| sum ^ byte);
///     body.concat(arr![checksum, b'\n'])
/// }
/// assert_eq!(format!("{:x}", frame(arr![0x0F, 0xF1])), "0ff1fe0a");
/// ```
///
/// The feature `zerocopy` derives that crate's traits. Its derives give `IntoBytes` only where `T` is
/// `Unaligned`, so store wider integers as its `U32` and the like.
#[cfg_attr(
    feature = "zerocopy",
    derive(FromBytes, Immutable, IntoBytes, KnownLayout, Unaligned)
)]
#[repr(transparent)]
pub struct Array<T, N: Nat>(N::NatStorage<T>);
