//! The same elements under another length, or in rows.

use super::Array;
use super::length::{assert_equal, assert_product};
use super::raw::{recast, recast_mut, recast_ref};
use crate::{Int, Nat, nat};

/// # Reshaping, with lengths that `cargo build` compares
impl<T, N: Nat> Array<T, N> {
    /// Gives the built-in array of the same length.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// let [x, y] = arr![3, 4].into_array();
    /// assert_eq!(x * y, 12);
    /// ```
    #[inline]
    pub const fn into_array<const M: usize>(self) -> [T; M] {
        const { assert_equal(N::USIZE, M) };
        recast::<T, _, _>(self)
    }

    /// The same elements, under another length, which only `cargo build` compares. If the two are equal
    /// by algebra, [`prove!`](crate::guide::proofs) casts them under `cargo check`.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// fn swap<A: Nat, B: Nat>(array: Array<u8, nat!(A + B)>) -> Array<u8, nat!(B + A)> {
    ///     array.cast()
    /// }
    /// assert_eq!(swap::<nat!(1), nat!(2)>(arr![7, 8, 9]), [7, 8, 9]);
    /// ```
    #[inline]
    pub const fn cast<M: Nat>(self) -> Array<T, M> {
        const { assert_equal(N::USIZE, M::USIZE) };
        recast::<T, _, _>(self)
    }

    /// As [`cast`](Self::cast), through a reference. A [proof](crate::guide::proofs) is checked sooner.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// fn halves<N: Nat>(array: &Array<u8, nat!(2 * N)>) -> &Array<u8, nat!(N + N)> {
    ///     array.cast_ref()
    /// }
    /// assert_eq!(*halves::<nat!(1)>(&arr![7, 8]), [7, 8]);
    /// ```
    #[inline]
    pub const fn cast_ref<M: Nat>(&self) -> &Array<T, M> {
        const { assert_equal(N::USIZE, M::USIZE) };
        recast_ref::<T, _, _>(self)
    }

    /// As [`cast`](Self::cast), through a mutable reference. A [proof](crate::guide::proofs) is checked sooner.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// fn set<N: Nat>(array: &mut Array<u8, nat!(1 + N)>, body: Array<u8, N>) {
    ///     *array.cast_mut() = body.push(0);
    /// }
    /// let mut text = arr![9, 9];
    /// set(&mut text, arr![1]);
    /// assert_eq!(text, [1, 0]);
    /// ```
    #[inline]
    pub const fn cast_mut<M: Nat>(&mut self) -> &mut Array<T, M> {
        const { assert_equal(N::USIZE, M::USIZE) };
        recast_mut::<T, _, _>(self)
    }

    /// As [`rows`](Self::rows), for a length that is not spelled `Outer * Inner`. Only `cargo build`
    /// checks the total.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// let rows = arr![1, 2, 3, 4, 5, 6].unflatten::<nat!(3), nat!(2)>();
    /// assert_eq!(rows, [arr![1, 2, 3], arr![4, 5, 6]]);
    /// ```
    #[inline]
    pub const fn unflatten<Inner: Nat, Outer: Nat>(self) -> Array<Array<T, Inner>, Outer> {
        const { assert_product(N::USIZE, Inner::USIZE, Outer::USIZE) };
        recast::<T, _, _>(self)
    }

    /// Borrows as `Outer` rows of `Inner` elements.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// assert_eq!(arr![1, 2, 3, 4].unflatten_ref::<nat!(2), nat!(2)>()[1], [3, 4]);
    /// ```
    #[inline]
    pub const fn unflatten_ref<Inner: Nat, Outer: Nat>(&self) -> &Array<Array<T, Inner>, Outer> {
        const { assert_product(N::USIZE, Inner::USIZE, Outer::USIZE) };
        recast_ref::<T, _, _>(self)
    }

    /// Borrows mutably as `Outer` rows of `Inner` elements.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// let mut grid = arr![1, 2, 3, 4];
    /// grid.unflatten_mut::<nat!(2), nat!(2)>().swap(0, 1);
    /// assert_eq!(grid, [3, 4, 1, 2]);
    /// ```
    #[inline]
    pub const fn unflatten_mut<Inner: Nat, Outer: Nat>(
        &mut self,
    ) -> &mut Array<Array<T, Inner>, Outer> {
        const { assert_product(N::USIZE, Inner::USIZE, Outer::USIZE) };
        recast_mut::<T, _, _>(self)
    }
}

impl<T, M: Nat, N: Nat> Array<Array<T, M>, N> {
    /// The elements of each row in turn.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// assert_eq!(arr![arr![1, 2], arr![3, 4]].flatten(), [1, 2, 3, 4]);
    /// ```
    #[inline]
    pub const fn flatten(self) -> Array<T, nat::Prod<N, M>> {
        let _ = (M::USIZE, <nat::Prod<N, M> as Int>::USIZE);
        recast::<T, _, _>(self)
    }

    /// Borrows the elements of all rows as one array.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// assert_eq!(arr![arr![1, 2], arr![3, 4]].flatten_ref().iter().sum::<u8>(), 10);
    /// ```
    #[inline]
    pub const fn flatten_ref(&self) -> &Array<T, nat::Prod<N, M>> {
        let _ = (M::USIZE, <nat::Prod<N, M> as Int>::USIZE);
        recast_ref::<T, _, _>(self)
    }

    /// Borrows the elements of all rows mutably, as one array.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// let mut rows = arr![arr![4, 3], arr![2, 1]];
    /// rows.flatten_mut().sort();
    /// assert_eq!(rows, [arr![1, 2], arr![3, 4]]);
    /// ```
    #[inline]
    pub const fn flatten_mut(&mut self) -> &mut Array<T, nat::Prod<N, M>> {
        let _ = (M::USIZE, <nat::Prod<N, M> as Int>::USIZE);
        recast_mut::<T, _, _>(self)
    }
}
