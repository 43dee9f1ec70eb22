//! The standard traits, each from `T` alone and with the meaning it has for a slice.

use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::panic::{RefUnwindSafe, UnwindSafe};

use super::Array;
use crate::Nat;

impl<T: Clone, N: Nat> Clone for Array<T, N> {
    #[inline]
    fn clone(&self) -> Self {
        Self::from_fn(|index| self[index].clone())
    }

    #[inline]
    fn clone_from(&mut self, source: &Self) {
        self.clone_from_slice(source);
    }
}

/// A length at which [`Array<T, Self>`] is `Copy`, for a `T` that is.
///
/// Every concrete length is one. Generic code cannot see that, so it states this bound, which can
/// stand once on an associated type.
///
/// ```
/// use denary::prelude::*;
/// use denary::{CopyLength, arr};
///
/// fn twice<N: CopyLength<u8>>(half: Array<u8, N>) -> Array<u8, nat!(N + N)> {
///     half.concat(half)
/// }
/// assert_eq!(twice(arr![1, 2]), [1, 2, 1, 2]);
/// ```
#[diagnostic::on_unimplemented(
    message = "an array of `{T}` is not known to be `Copy` at the length `{Self}`",
    label = "generic code needs the bound `CopyLength<{T}>`, and `{T}` must be `Copy`"
)]
pub trait CopyLength<T>: Nat<NatStorage<T>: Copy> {}

#[diagnostic::do_not_recommend]
impl<T, N: Nat<NatStorage<T>: Copy>> CopyLength<T> for N {}

impl<T: Copy, N: CopyLength<T>> Copy for Array<T, N> {}

impl<T: Default, N: Nat> Default for Array<T, N> {
    #[inline]
    fn default() -> Self {
        // Reading the length here makes an error about it point at the caller.
        let _ = N::USIZE;
        Self::from_fn(|_| T::default())
    }
}

impl<T: fmt::Debug, N: Nat> fmt::Debug for Array<T, N> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_slice().fmt(formatter)
    }
}

impl<T: PartialEq, N: Nat> PartialEq for Array<T, N> {
    fn eq(&self, other: &Self) -> bool {
        self.as_slice() == other.as_slice()
    }
}

impl<T: PartialEq, N: Nat, const M: usize> PartialEq<[T; M]> for Array<T, N> {
    fn eq(&self, other: &[T; M]) -> bool {
        self.as_array() == other
    }
}

impl<T: PartialEq, N: Nat, const M: usize> PartialEq<Array<T, N>> for [T; M] {
    fn eq(&self, other: &Array<T, N>) -> bool {
        self == other.as_array()
    }
}

macro_rules! equal_to_slices {
    ($($slice:ty),+) => {$(
        impl<T: PartialEq, N: Nat> PartialEq<$slice> for Array<T, N> {
            fn eq(&self, other: &$slice) -> bool {
                self[..] == other[..]
            }
        }

        impl<T: PartialEq, N: Nat> PartialEq<Array<T, N>> for $slice {
            fn eq(&self, other: &Array<T, N>) -> bool {
                self[..] == other[..]
            }
        }
    )+};
}

equal_to_slices!([T], &[T], &mut [T]);
#[cfg(feature = "alloc")]
equal_to_slices!(alloc::vec::Vec<T>);

impl<T: Eq, N: Nat> Eq for Array<T, N> {}

impl<T: PartialOrd, N: Nat> PartialOrd for Array<T, N> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.as_slice().partial_cmp(other.as_slice())
    }
}

impl<T: Ord, N: Nat> Ord for Array<T, N> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.as_slice().cmp(other.as_slice())
    }
}

impl<T: Hash, N: Nat> Hash for Array<T, N> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.as_slice().hash(state);
    }
}

impl<T: Unpin, N: Nat> Unpin for Array<T, N> {}
impl<T: UnwindSafe, N: Nat> UnwindSafe for Array<T, N> {}
impl<T: RefUnwindSafe, N: Nat> RefUnwindSafe for Array<T, N> {}
