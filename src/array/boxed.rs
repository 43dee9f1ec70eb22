//! Arrays in boxes and vectors (feature `alloc`). As for built-in arrays, a conversion that fails
//! gives its input back.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::convert::Infallible;

use super::Array;
use super::collect::{elements, or_panic};
use super::raw::boxed;
use crate::Nat;

impl<T, N: Nat> Array<T, N> {
    /// As [`from_fn`](Self::from_fn), straight onto the heap. `Box::new` and `Box::default` may build
    /// the whole array on the stack first. So may `clone` on a `Box`: use this to copy a large array,
    /// or `clone_from`, which works in place.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// let table = Array::<u8, nat!(16_000_000)>::boxed_from_fn(|index| index as u8);
    /// let copy = Array::boxed_from_fn(|index| table[index]);
    /// assert!(table == copy && copy[257] == 1);
    /// ```
    #[inline]
    pub fn boxed_from_fn(mut element: impl FnMut(usize) -> T) -> Box<Self> {
        let _ = N::USIZE;
        let Ok(array) = boxed::try_from_fn(|index| Ok::<_, Infallible>(element(index)));
        array
    }
}

/// Panics unless there are exactly `N` items.
impl<T, N: Nat> FromIterator<T> for Box<Array<T, N>> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        or_panic(elements::<N, T>(items).and_then(boxed::try_from_fn))
    }
}

impl<T, N: Nat> TryFrom<Box<[T]>> for Box<Array<T, N>> {
    type Error = Box<[T]>;

    fn try_from(slice: Box<[T]>) -> Result<Self, Box<[T]>> {
        boxed::from_slice(slice)
    }
}

impl<T, N: Nat> TryFrom<Vec<T>> for Box<Array<T, N>> {
    type Error = Vec<T>;

    fn try_from(vector: Vec<T>) -> Result<Self, Vec<T>> {
        // Boxing would give up the spare capacity of a vector that then goes back.
        if vector.len() != N::USIZE {
            return Err(vector);
        }
        boxed::from_slice(vector.into_boxed_slice()).map_err(Vec::from)
    }
}

impl<T, N: Nat> TryFrom<Box<[T]>> for Array<T, N> {
    type Error = Box<[T]>;

    fn try_from(slice: Box<[T]>) -> Result<Self, Box<[T]>> {
        boxed::from_slice(slice).map(|array| *array)
    }
}

impl<T, N: Nat> TryFrom<Vec<T>> for Array<T, N> {
    type Error = Vec<T>;

    fn try_from(vector: Vec<T>) -> Result<Self, Vec<T>> {
        // Boxing could reallocate, and leave a copy of a secret behind.
        if vector.len() == N::USIZE {
            Ok(vector.into_iter().collect())
        } else {
            Err(vector)
        }
    }
}

impl<T, N: Nat> From<Box<Array<T, N>>> for Box<[T]> {
    fn from(array: Box<Array<T, N>>) -> Self {
        boxed::into_slice(array)
    }
}

impl<T, N: Nat> From<Box<Array<T, N>>> for Vec<T> {
    fn from(array: Box<Array<T, N>>) -> Self {
        boxed::into_slice(array).into_vec()
    }
}

impl<T, N: Nat> From<Array<T, N>> for Box<[T]> {
    fn from(array: Array<T, N>) -> Self {
        boxed::into_slice(Box::new(array))
    }
}

impl<T, N: Nat> From<Array<T, N>> for Vec<T> {
    fn from(array: Array<T, N>) -> Self {
        Box::new(array).into()
    }
}
