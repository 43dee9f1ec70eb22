//! Making an array, from nothing or from another one's elements.

use super::Array;
use super::length::assert_equal;
use super::raw::drain::drain;
use super::raw::{fill, recast};
use crate::{Const, Nat, ToNat};

// Reading `N::USIZE` in a method makes an error about the length point at its caller.
/// # Making an array
impl<T, N: Nat> Array<T, N> {
    /// Takes a built-in array. Its length is inferred, and checked under `cargo check`.
    ///
    /// `M` must be in the [`ToNat`] table. [`arr!`](crate::arr) takes any number of elements.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// let key: Array<u8, nat!(3)> = Array::new([1, 2, 3]);
    /// assert_eq!(Array::new([0]).concat(key), [0, 1, 2, 3]);
    /// ```
    #[inline]
    pub const fn new<const M: usize>(array: [T; M]) -> Self
    where
        Const<M>: ToNat<ConstAsNat = N>,
    {
        recast::<T, _, _>(array)
    }

    /// Takes a built-in array, in generic code too. The length is not inferred, and `cargo build`
    /// checks it.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// fn magic<N: Nat>() -> Array<u8, N> {
    ///     Array::from_array(*b"PNG")
    /// }
    /// assert_eq!(magic::<nat!(3)>()[0], b'P');
    /// ```
    #[inline]
    pub const fn from_array<const M: usize>(array: [T; M]) -> Self {
        const { assert_equal(M, N::USIZE) };
        recast::<T, _, _>(array)
    }

    /// `N` copies of `value`.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// const fn blank<N: Nat>() -> Array<u8, N> {
    ///     Array::repeat(b' ')
    /// }
    /// static LINE: Array<u8, nat!(80)> = blank();
    /// assert_eq!(LINE, [b' '; 80]);
    /// ```
    #[inline]
    pub const fn repeat(value: T) -> Self
    where
        T: Copy,
    {
        let _ = N::USIZE;
        fill::repeat(value)
    }

    /// Calls `element` with each index in turn.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// assert_eq!(Array::<_, nat!(4)>::from_fn(|index| index * index), [0, 1, 4, 9]);
    /// ```
    #[inline]
    pub fn from_fn(element: impl FnMut(usize) -> T) -> Self {
        let _ = N::USIZE;
        fill::from_fn(element)
    }

    /// As [`from_fn`](Self::from_fn), but it stops at the first error.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// let parse = |words: [&str; 2]| Array::<u8, nat!(2)>::try_from_fn(|index| words[index].parse());
    /// assert_eq!(parse(["1", "2"]), Ok(arr![1, 2]));
    /// assert!(parse(["1", "x"]).is_err());
    /// ```
    #[inline]
    pub fn try_from_fn<E>(element: impl FnMut(usize) -> Result<T, E>) -> Result<Self, E> {
        let _ = N::USIZE;
        fill::try_from_fn(element)
    }

    /// Applies `change` to each element in turn.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// assert_eq!(arr!["a", "bc"].map(str::len), [1, 2]);
    /// ```
    #[inline]
    pub fn map<U>(self, mut change: impl FnMut(T) -> U) -> Array<U, N> {
        drain(self, |elements| fill::from_fn(|_| change(elements.take())))
    }

    /// As [`map`](Self::map), but it stops at the first error.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// assert_eq!(arr![1, 2].try_map(u8::try_from), Ok(arr![1, 2]));
    /// assert!(arr![1, 300].try_map(u8::try_from).is_err());
    /// ```
    #[inline]
    pub fn try_map<U, E>(
        self,
        mut change: impl FnMut(T) -> Result<U, E>,
    ) -> Result<Array<U, N>, E> {
        drain(self, |elements| {
            fill::try_from_fn(|_| change(elements.take()))
        })
    }

    /// Pairs each element with the one at its index in `other`.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// assert_eq!(arr![1, 2].zip(arr![10, 20]).map(|(a, b)| a + b), [11, 22]);
    /// ```
    #[inline]
    pub fn zip<U>(self, other: Array<U, N>) -> Array<(T, U), N> {
        drain(self, |left| {
            drain(other, |right| {
                fill::from_fn(|_| (left.take(), right.take()))
            })
        })
    }
}
