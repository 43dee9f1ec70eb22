//! An array whose length is a number type. See [`Array`] for an example.

mod convert;
mod iter;
pub(crate) mod length;
pub(crate) mod raw;
mod traits;

use core::mem::ManuallyDrop;

pub use convert::TryFromSliceError;
pub use iter::IntoIter;
use length::{assert_can_take, assert_equal};
use raw::{Pair, Single};

use crate::consts::U1;
use crate::{Int, Nat, nat};

/// `N` values of `T`, laid out as `[T; N]`.
///
/// It derefs to a slice. Any length works, with no bound beyond `N: Nat`, and generic code gets
/// `Clone`, `Debug`, `PartialEq`, `Send` and the like from `T` alone. It is `Copy` where `T` is
/// and the length is concrete, and it is invariant in `T`.
///
/// A wrong, undefined or overlong length is an error under `cargo build` that names the numbers.
///
/// ```
/// use denary::prelude::*;
///
/// fn join<T, A: Nat, B: Nat>(a: Array<T, A>, b: Array<T, B>) -> Array<T, nat!(A + B)> {
///     a.concat(b)
/// }
///
/// let head = Array::<u8, nat!(2)>::from_array([1, 2]);
/// let tail = Array::<u8, nat!(3)>::from_fn(|index| 10 * index as u8);
/// let whole = join(head, tail);
/// assert_eq!(whole.as_slice(), [1, 2, 0, 10, 20]);
///
/// let (first, rest) = whole.push(30).split::<nat!(1)>();
/// let (rest, last) = rest.pop();
/// assert_eq!((first.into_array(), rest.as_array(), last), ([1], &[2, 0, 10, 20], 30));
///
/// let pairs = head.zip(head.map(|byte| byte * 2));
/// assert_eq!(pairs, [(1, 2), (2, 4)]);
///
/// let rows = Array::<_, nat!(2)>::from_array([head, head]);
/// assert_eq!(rows.flatten(), [1, 2, 1, 2]);
/// ```
#[repr(transparent)]
pub struct Array<T, N: Nat>(N::NatStorage<T>);

impl<T, N: Nat> Array<T, N> {
    /// Calls `element` with each index in turn. See [`Array`] for an example.
    #[inline]
    pub fn from_fn(element: impl FnMut(usize) -> T) -> Self {
        // Reading the length here makes an error about it point at the caller.
        let _ = N::USIZE;
        raw::from_fn(element)
    }

    /// Takes a built-in array of the same length. See [`Array`] for an example.
    pub const fn from_array<const M: usize>(array: [T; M]) -> Self {
        const { assert_equal(M, N::USIZE) };
        raw::recast::<T, _, _>(array)
    }

    /// Gives the built-in array of the same length. See [`Array`] for an example.
    pub const fn into_array<const M: usize>(self) -> [T; M] {
        const { assert_equal(N::USIZE, M) };
        raw::recast::<T, _, _>(self)
    }

    /// Borrows as the built-in array of the same length. See [`Array`] for an example.
    pub const fn as_array<const M: usize>(&self) -> &[T; M] {
        const { assert_equal(N::USIZE, M) };
        raw::recast_ref::<T, _, _>(self)
    }

    /// The mutable form of [`as_array`](Self::as_array).
    pub const fn as_mut_array<const M: usize>(&mut self) -> &mut [T; M] {
        const { assert_equal(N::USIZE, M) };
        raw::recast_mut::<T, _, _>(self)
    }

    /// Borrows as a slice. See [`Array`] for an example.
    pub const fn as_slice(&self) -> &[T] {
        raw::as_slice(self)
    }

    /// The mutable form of [`as_slice`](Self::as_slice).
    pub const fn as_mut_slice(&mut self) -> &mut [T] {
        raw::as_mut_slice(self)
    }

    /// Applies `change` to each element in turn. See [`Array`] for an example.
    pub fn map<U>(self, mut change: impl FnMut(T) -> U) -> Array<U, N> {
        let mut elements = self.into_iter();
        Array::from_fn(|_| change(elements.next().expect("the lengths are equal")))
    }

    /// Pairs each element with the one at its index in `other`. See [`Array`] for an example.
    pub fn zip<U>(self, other: Array<U, N>) -> Array<(T, U), N> {
        let mut others = other.into_iter();
        self.map(|element| (element, others.next().expect("the lengths are equal")))
    }

    /// These elements, and then those of `other`. See [`Array`] for an example.
    pub const fn concat<M: Nat>(self, other: Array<T, M>) -> Array<T, nat::Sum<N, M>> {
        let _ = <nat::Sum<N, M> as Int>::USIZE;
        raw::recast::<T, _, _>(Pair(self, other))
    }

    /// The first `K` elements, and the rest. See [`Array`] for an example.
    pub const fn split<K: Nat>(self) -> (Array<T, K>, Array<T, nat::Diff<N, K>>) {
        const { assert_can_take(K::USIZE, N::USIZE) };
        // A `const fn` may take a struct apart only if its fields have nothing to drop.
        let Pair(first, rest) = raw::recast::<T, _, _>(self);
        (
            ManuallyDrop::into_inner(first),
            ManuallyDrop::into_inner(rest),
        )
    }

    /// These elements, and then `last`. See [`Array`] for an example.
    pub const fn push(self, last: T) -> Array<T, nat::Sum<N, U1>> {
        self.concat::<U1>(Array::from_array([last]))
    }

    /// All but the last element, and the last. See [`Array`] for an example.
    pub const fn pop(self) -> (Array<T, nat::Diff<N, U1>>, T) {
        const { assert_can_take(1, N::USIZE) };
        let Pair(rest, Single(last)) = raw::recast::<T, _, _>(self);
        (
            ManuallyDrop::into_inner(rest),
            ManuallyDrop::into_inner(last),
        )
    }

    /// The same elements, under a length that is equal but spelled differently.
    ///
    /// ```
    /// use denary::prelude::*;
    ///
    /// fn swap<T, A: Nat, B: Nat>(array: Array<T, nat!(A + B)>) -> Array<T, nat!(B + A)> {
    ///     array.cast()
    /// }
    /// assert_eq!(swap::<_, nat!(1), nat!(2)>([7, 8, 9].into()), [7, 8, 9]);
    /// ```
    pub const fn cast<M: Nat>(self) -> Array<T, M> {
        const { assert_equal(N::USIZE, M::USIZE) };
        raw::recast::<T, _, _>(self)
    }
}

impl<T, M: Nat, N: Nat> Array<Array<T, M>, N> {
    /// The elements of each inner array in turn. See [`Array`] for an example.
    pub const fn flatten(self) -> Array<T, nat::Prod<N, M>> {
        let _ = (M::USIZE, <nat::Prod<N, M> as Int>::USIZE);
        raw::recast::<T, _, _>(self)
    }
}
