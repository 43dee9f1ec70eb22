//! Borrowing an array in other forms, and a slice as arrays.

use super::Array;
use super::length::{assert_equal, assert_not_empty};
use super::raw::{fill, recast_mut, recast_ref, views};
use crate::Nat;

/// # Borrowing
impl<T, N: Nat> Array<T, N> {
    /// Borrows as a slice.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// const BYTES: &[u8] = arr![1, 2].as_slice();
    /// assert_eq!(BYTES, [1, 2]);
    /// ```
    #[inline]
    pub const fn as_slice(&self) -> &[T] {
        views::as_slice(self)
    }

    /// Borrows as a mutable slice.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// let mut array = arr![2, 1];
    /// array.as_mut_slice().sort();
    /// assert_eq!(array, [1, 2]);
    /// ```
    #[inline]
    pub const fn as_mut_slice(&mut self) -> &mut [T] {
        views::as_mut_slice(self)
    }

    /// Borrows as the built-in array of the same length.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// assert_eq!(u16::from_be_bytes(*arr![1, 2].as_array()), 258);
    /// ```
    #[inline]
    pub const fn as_array<const M: usize>(&self) -> &[T; M] {
        const { assert_equal(N::USIZE, M) };
        recast_ref::<T, _, _>(self)
    }

    /// Borrows mutably as the built-in array of the same length.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// let mut bytes = arr![0; 2];
    /// *bytes.as_mut_array() = 258_u16.to_be_bytes();
    /// assert_eq!(bytes, [1, 2]);
    /// ```
    #[inline]
    pub const fn as_mut_array<const M: usize>(&mut self) -> &mut [T; M] {
        const { assert_equal(N::USIZE, M) };
        recast_mut::<T, _, _>(self)
    }

    /// Borrows each element.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// let words = arr![String::from("one"), String::from("three")];
    /// assert_eq!(words.each_ref().map(String::len), [3, 5]);
    /// ```
    #[inline]
    pub const fn each_ref(&self) -> Array<&T, N> {
        fill::each_ref(self)
    }

    /// Borrows each element mutably.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// let mut counts = arr![1, 2];
    /// assert_eq!(counts.each_mut().map(core::mem::take), [1, 2]);
    /// assert_eq!(counts, [0, 0]);
    /// ```
    #[inline]
    pub const fn each_mut(&mut self) -> Array<&mut T, N> {
        fill::each_mut(self)
    }

    /// Borrows a slice as an array, if it has `N` elements. `TryFrom` does the same, with an error
    /// that gives both lengths.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// assert_eq!(Array::<_, nat!(2)>::slice_as_array(&[1, 2]), Some(&arr![1, 2]));
    /// assert_eq!(Array::<_, nat!(2)>::slice_as_array(&[1]), None);
    /// ```
    #[inline]
    pub const fn slice_as_array(slice: &[T]) -> Option<&Self> {
        views::from_slice(slice)
    }

    /// Borrows a mutable slice as an array, if it has `N` elements.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// let mut bytes = [0; 3];
    /// *Array::slice_as_mut_array(&mut bytes[1..]).unwrap() = arr![1, 2];
    /// assert_eq!(bytes, [0, 1, 2]);
    /// ```
    #[inline]
    pub const fn slice_as_mut_array(slice: &mut [T]) -> Option<&mut Self> {
        views::from_mut_slice(slice)
    }

    /// Borrows a slice as whole arrays, and the rest. A length of zero is a compile error.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// let (pairs, rest) = Array::<_, nat!(2)>::slice_as_chunks(&[1, 2, 3, 4, 5]);
    /// assert_eq!((pairs, rest), (&[arr![1, 2], arr![3, 4]][..], &[5][..]));
    /// ```
    #[inline]
    pub const fn slice_as_chunks(slice: &[T]) -> (&[Self], &[T]) {
        const { assert_not_empty(N::USIZE) };
        views::as_chunks(slice)
    }

    /// Borrows a mutable slice as whole arrays, and the rest. A length of zero is a compile error.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// let mut bytes = [1, 2, 3, 4, 5];
    /// Array::<_, nat!(2)>::slice_as_chunks_mut(&mut bytes).0.reverse();
    /// assert_eq!(bytes, [3, 4, 1, 2, 5]);
    /// ```
    #[inline]
    pub const fn slice_as_chunks_mut(slice: &mut [T]) -> (&mut [Self], &mut [T]) {
        const { assert_not_empty(N::USIZE) };
        views::as_chunks_mut(slice)
    }

    /// Borrows a slice of arrays as one slice of their elements.
    ///
    /// # Panics
    ///
    /// If the elements have no size, and there are more than `usize::MAX` of them.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// assert_eq!(Array::slice_as_flattened(&[arr![1, 2], arr![3, 4]]), [1, 2, 3, 4]);
    /// ```
    #[inline]
    pub const fn slice_as_flattened(arrays: &[Self]) -> &[T] {
        views::as_flattened(arrays)
    }

    /// Borrows a mutable slice of arrays as one slice of their elements.
    ///
    /// # Panics
    ///
    /// If the elements have no size, and there are more than `usize::MAX` of them.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// let mut rows = [arr![1, 2], arr![3, 4]];
    /// Array::slice_as_flattened_mut(&mut rows).reverse();
    /// assert_eq!(rows, [arr![4, 3], arr![2, 1]]);
    /// ```
    #[inline]
    pub const fn slice_as_flattened_mut(arrays: &mut [Self]) -> &mut [T] {
        views::as_flattened_mut(arrays)
    }
}
