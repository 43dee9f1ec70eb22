//! Undoing `concat` and `flatten`, with lengths that `cargo check` compares.

use super::Array;
use super::tie::{ProductOfRows, SumOfParts};
use crate::{Nat, nat};

/// # Taking apart, with lengths that `cargo check` compares
impl<T, N: Nat> Array<T, N> {
    /// Undoes [`concat`](Self::concat). The length must be `A + B`, in that order, and both can be
    /// inferred from the result. To write in place, use [`parts_mut`](Self::parts_mut).
    ///
    /// The bound on `A + B` asks nothing of a caller: it holds when the two lengths are one type.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// fn open<A: Nat, B: Nat>(both: Array<u8, nat!(A + B)>) -> (Array<u8, A>, Array<u8, B>) {
    ///     both.parts()
    /// }
    /// assert_eq!(open::<nat!(1), nat!(2)>(arr![1, 2, 3]), (arr![1], arr![2, 3]));
    /// ```
    #[inline]
    pub const fn parts<A: Nat, B: Nat>(self) -> (Array<T, A>, Array<T, B>)
    where
        nat::Sum<A, B>: SumOfParts<N, A, B>,
    {
        let _ = N::USIZE;
        self.unconcat()
    }

    /// Borrows as the two [`parts`](Self::parts) of an `A + B`.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// assert_eq!(arr![1, 2, 3].parts_ref::<nat!(2), nat!(1)>(), (&arr![1, 2], &arr![3]));
    /// ```
    #[inline]
    pub const fn parts_ref<A: Nat, B: Nat>(&self) -> (&Array<T, A>, &Array<T, B>)
    where
        nat::Sum<A, B>: SumOfParts<N, A, B>,
    {
        let _ = N::USIZE;
        self.unconcat_ref()
    }

    /// Borrows mutably as the two [`parts`](Self::parts) of an `A + B`.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// let mut packet = arr![0; 3];
    /// let (head, body) = packet.parts_mut();
    /// (*head, *body) = (arr![1], arr![2, 3]);
    /// assert_eq!(packet, [1, 2, 3]);
    /// ```
    #[inline]
    pub const fn parts_mut<A: Nat, B: Nat>(&mut self) -> (&mut Array<T, A>, &mut Array<T, B>)
    where
        nat::Sum<A, B>: SumOfParts<N, A, B>,
    {
        let _ = N::USIZE;
        self.unconcat_mut()
    }

    /// Undoes [`flatten`](Array::flatten): `Outer` rows of `Inner` elements. The length must be
    /// `Outer * Inner`, in that order, and both can be inferred from the result.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// fn words<K: Nat>(bytes: Array<u8, nat!(K * 2)>) -> Array<Array<u8, nat!(2)>, K> {
    ///     bytes.rows()
    /// }
    /// assert_eq!(words(arr![1, 2, 3, 4]), arr![arr![1, 2], arr![3, 4]]);
    /// ```
    #[inline]
    pub const fn rows<Inner: Nat, Outer: Nat>(self) -> Array<Array<T, Inner>, Outer>
    where
        nat::Prod<Outer, Inner>: ProductOfRows<N, Inner, Outer>,
    {
        let _ = (N::USIZE, Inner::USIZE, Outer::USIZE);
        self.unflatten()
    }

    /// Borrows as the [`rows`](Self::rows) of an `Outer * Inner`.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// assert_eq!(arr![1, 2, 3, 4, 5, 6].rows_ref::<nat!(3), nat!(2)>()[1], [4, 5, 6]);
    /// ```
    #[inline]
    pub const fn rows_ref<Inner: Nat, Outer: Nat>(&self) -> &Array<Array<T, Inner>, Outer>
    where
        nat::Prod<Outer, Inner>: ProductOfRows<N, Inner, Outer>,
    {
        let _ = (N::USIZE, Inner::USIZE, Outer::USIZE);
        self.unflatten_ref()
    }

    /// Borrows mutably as the [`rows`](Self::rows) of an `Outer * Inner`.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// let mut grid = arr![1, 2, 3, 4];
    /// grid.rows_mut::<nat!(2), nat!(2)>().swap(0, 1);
    /// assert_eq!(grid, [3, 4, 1, 2]);
    /// ```
    #[inline]
    pub const fn rows_mut<Inner: Nat, Outer: Nat>(&mut self) -> &mut Array<Array<T, Inner>, Outer>
    where
        nat::Prod<Outer, Inner>: ProductOfRows<N, Inner, Outer>,
    {
        let _ = (N::USIZE, Inner::USIZE, Outer::USIZE);
        self.unflatten_mut()
    }
}
