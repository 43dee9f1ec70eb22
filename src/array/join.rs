//! Joining arrays end to end, and taking them apart.

use core::mem::ManuallyDrop;

use super::Array;
use super::length::{assert_can_take, assert_sum};
use super::raw::{Pair, Single, recast, recast_mut, recast_ref};
use crate::consts::U1;
use crate::{Int, Nat, nat};

type Rest<T, N, K> = Array<T, nat::Diff<N, K>>;

// Each method checks its own lengths, so that an error points at its caller. The parts are
// `ManuallyDrop` because a `const fn` may take a struct apart only if it has nothing to drop.
/// # Joining and splitting
impl<T, N: Nat> Array<T, N> {
    /// These elements, and then those of `other`.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// assert_eq!(arr![1, 2].concat(arr![3]), [1, 2, 3]);
    /// ```
    #[inline]
    pub const fn concat<M: Nat>(self, other: Array<T, M>) -> Array<T, nat::Sum<N, M>> {
        let _ = <nat::Sum<N, M> as Int>::USIZE;
        recast::<T, _, _>(Pair(self, other))
    }

    /// These elements, and then `last`.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// assert_eq!(arr![1, 2].push(3), [1, 2, 3]);
    /// ```
    #[inline]
    pub const fn push(self, last: T) -> Array<T, nat::Sum<N, U1>> {
        let _ = <nat::Sum<N, U1> as Int>::USIZE;
        recast::<T, _, _>(Pair(self, [last]))
    }

    /// `first`, and then these elements.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// assert_eq!(arr![1, 2].push_front(0), [0, 1, 2]);
    /// ```
    #[inline]
    pub const fn push_front(self, first: T) -> Array<T, nat::Sum<N, U1>> {
        let _ = <nat::Sum<N, U1> as Int>::USIZE;
        recast::<T, _, _>(Pair([first], self))
    }

    /// All but the last element, and the last.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// assert_eq!(arr![1, 2, 3].pop(), (arr![1, 2], 3));
    /// ```
    #[inline]
    pub const fn pop(self) -> (Array<T, nat::Diff<N, U1>>, T) {
        const { assert_can_take(1, N::USIZE) };
        let Pair(rest, Single(last)) = recast::<T, _, _>(self);
        (
            ManuallyDrop::into_inner(rest),
            ManuallyDrop::into_inner(last),
        )
    }

    /// The first element, and all the others.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// assert_eq!(arr![1, 2, 3].pop_front(), (1, arr![2, 3]));
    /// ```
    #[inline]
    pub const fn pop_front(self) -> (T, Array<T, nat::Diff<N, U1>>) {
        const { assert_can_take(1, N::USIZE) };
        let Pair(Single(first), rest) = recast::<T, _, _>(self);
        (
            ManuallyDrop::into_inner(first),
            ManuallyDrop::into_inner(rest),
        )
    }

    /// The first `K` elements and the rest, by value. To undo `concat`, use [`parts`](Self::parts).
    ///
    /// **To write in place, use [`split_ref_mut`](Self::split_ref_mut).** Called through `&mut` on
    /// an array that is `Copy`, `split` takes a copy, and changes to its parts are lost.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// assert_eq!(arr![1, 2, 3].split::<nat!(1)>(), (arr![1], arr![2, 3]));
    /// ```
    #[inline]
    pub const fn split<K: Nat>(self) -> (Array<T, K>, Array<T, nat::Diff<N, K>>) {
        const { assert_can_take(K::USIZE, N::USIZE) };
        let Pair(first, rest) = recast::<T, _, _>(self);
        (
            ManuallyDrop::into_inner(first),
            ManuallyDrop::into_inner(rest),
        )
    }

    /// Borrows the first `K` elements, and the rest.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// assert_eq!(arr![1, 2, 3].split_ref::<nat!(1)>(), (&arr![1], &arr![2, 3]));
    /// ```
    #[inline]
    pub const fn split_ref<K: Nat>(&self) -> (&Array<T, K>, &Rest<T, N, K>) {
        const { assert_can_take(K::USIZE, N::USIZE) };
        let Pair(first, rest) = recast_ref::<T, _, _>(self);
        (first, rest)
    }

    /// Borrows the first `K` elements and the rest, to write in place.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// let mut packet = arr![0; 5];
    /// *packet.split_ref_mut().0 = arr![1, 2];
    /// assert_eq!(packet, [1, 2, 0, 0, 0]);
    /// ```
    #[inline]
    pub const fn split_ref_mut<K: Nat>(&mut self) -> (&mut Array<T, K>, &mut Rest<T, N, K>) {
        const { assert_can_take(K::USIZE, N::USIZE) };
        let Pair(first, rest) = recast_mut::<T, _, _>(self);
        (first, rest)
    }

    /// As [`parts`](Self::parts), for a length that is not spelled `A + B`. Only `cargo build` checks
    /// the total, and nothing checks the order. To write in place, use
    /// [`unconcat_mut`](Self::unconcat_mut).
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// fn halves<N: Nat>(both: Array<u8, nat!(2 * N)>) -> (Array<u8, N>, Array<u8, N>) {
    ///     both.unconcat()
    /// }
    /// assert_eq!(halves(arr![1, 2]), (arr![1], arr![2]));
    /// ```
    #[inline]
    pub const fn unconcat<A: Nat, B: Nat>(self) -> (Array<T, A>, Array<T, B>) {
        const { assert_sum(N::USIZE, A::USIZE, B::USIZE) };
        let Pair(first, rest) = recast::<T, _, _>(self);
        (
            ManuallyDrop::into_inner(first),
            ManuallyDrop::into_inner(rest),
        )
    }

    /// Borrows as two arrays, whose lengths must add up to `N`.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// assert_eq!(arr![1, 2, 3].unconcat_ref::<nat!(2), nat!(1)>(), (&arr![1, 2], &arr![3]));
    /// ```
    #[inline]
    pub const fn unconcat_ref<A: Nat, B: Nat>(&self) -> (&Array<T, A>, &Array<T, B>) {
        const { assert_sum(N::USIZE, A::USIZE, B::USIZE) };
        let Pair(first, rest) = recast_ref::<T, _, _>(self);
        (first, rest)
    }

    /// Borrows mutably as two arrays, whose lengths must add up to `N`.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// let mut packet = arr![0; 3];
    /// let (head, body) = packet.unconcat_mut();
    /// (*head, *body) = (arr![1], arr![2, 3]);
    /// assert_eq!(packet, [1, 2, 3]);
    /// ```
    #[inline]
    pub const fn unconcat_mut<A: Nat, B: Nat>(&mut self) -> (&mut Array<T, A>, &mut Array<T, B>) {
        const { assert_sum(N::USIZE, A::USIZE, B::USIZE) };
        let Pair(first, rest) = recast_mut::<T, _, _>(self);
        (first, rest)
    }
}
