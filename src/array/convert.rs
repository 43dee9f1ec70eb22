//! Conversions with slices.

use core::borrow::{Borrow, BorrowMut};
use core::fmt;
use core::ops::{Deref, DerefMut};

use super::{Array, raw};
use crate::Nat;

/// A slice that is not as long as the [`Array`] it was to become.
///
/// ```
/// use denary::prelude::*;
///
/// let error = Array::<u8, nat!(4)>::try_from(&[1, 2, 3][..]).unwrap_err();
/// assert_eq!(error.to_string(), "expected a slice of length 4, found one of length 3");
/// ```
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub struct TryFromSliceError {
    expected: usize,
    found: usize,
}

impl fmt::Display for TryFromSliceError {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { expected, found } = self;
        write!(
            formatter,
            "expected a slice of length {expected}, found one of length {found}"
        )
    }
}

impl core::error::Error for TryFromSliceError {}

impl<'a, T, N: Nat> TryFrom<&'a [T]> for &'a Array<T, N> {
    type Error = TryFromSliceError;

    fn try_from(slice: &'a [T]) -> Result<Self, Self::Error> {
        let (expected, found) = (N::USIZE, slice.len());
        raw::views::from_slice(slice).ok_or(TryFromSliceError { expected, found })
    }
}

impl<'a, T, N: Nat> TryFrom<&'a mut [T]> for &'a mut Array<T, N> {
    type Error = TryFromSliceError;

    fn try_from(slice: &'a mut [T]) -> Result<Self, Self::Error> {
        let (expected, found) = (N::USIZE, slice.len());
        raw::views::from_mut_slice(slice).ok_or(TryFromSliceError { expected, found })
    }
}

impl<T: Clone, N: Nat> TryFrom<&[T]> for Array<T, N> {
    type Error = TryFromSliceError;

    fn try_from(slice: &[T]) -> Result<Self, Self::Error> {
        <&Self>::try_from(slice).cloned()
    }
}

impl<T: Clone, N: Nat> TryFrom<&mut [T]> for Array<T, N> {
    type Error = TryFromSliceError;

    fn try_from(slice: &mut [T]) -> Result<Self, Self::Error> {
        Self::try_from(&*slice)
    }
}

impl<T, N: Nat> Deref for Array<T, N> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        self.as_slice()
    }
}

impl<T, N: Nat> DerefMut for Array<T, N> {
    fn deref_mut(&mut self) -> &mut [T] {
        self.as_mut_slice()
    }
}

impl<T, N: Nat> AsRef<[T]> for Array<T, N> {
    fn as_ref(&self) -> &[T] {
        self
    }
}

impl<T, N: Nat> AsMut<[T]> for Array<T, N> {
    fn as_mut(&mut self) -> &mut [T] {
        self
    }
}

impl<T, N: Nat> Borrow<[T]> for Array<T, N> {
    fn borrow(&self) -> &[T] {
        self
    }
}

impl<T, N: Nat> BorrowMut<[T]> for Array<T, N> {
    fn borrow_mut(&mut self) -> &mut [T] {
        self
    }
}
