//! The witness of an equality.

use core::fmt;
use core::marker::PhantomData;

use crate::Nat;
use crate::array::raw::replace::{self, Replace, is_one_number};
use crate::read::{Form, Text, refuse};

/// Evidence that `L` and `R` are one number, from [`prove!`](crate::prove) or [`test`](Self::test).
/// It has no size.
///
/// ```
/// use denary::prelude::*;
/// use denary::{Equal, arr, prove};
///
/// const fn commutes<A: Nat, B: Nat>() -> Equal<nat!(A + B), nat!(B + A)> {
///     prove!(A + B == B + A)
/// }
///
/// fn rotate<N: Nat>(array: Array<u8, nat!(N + 1)>) -> Array<u8, nat!(1 + N)> {
///     commutes::<N, nat!(1)>().cast(array)
/// }
/// assert_eq!(rotate::<nat!(2)>(arr![1, 2, 3]), [1, 2, 3]);
/// ```
pub struct Equal<L, R>(PhantomData<fn() -> (L, R)>);

impl<L: Nat, R: Nat> Equal<L, R> {
    /// The witness if the two numbers are equal and defined. It needs no proof, since it looks at
    /// the numbers that the code is instantiated with.
    ///
    /// ```
    /// use denary::prelude::*;
    /// use denary::{Equal, arr};
    ///
    /// fn as_pair<N: Nat>(array: Array<u8, N>) -> Option<Array<u8, nat!(2)>> {
    ///     Some(Equal::<N, nat!(2)>::test()?.cast(array))
    /// }
    /// assert_eq!((as_pair(arr![1, 2]), as_pair(arr![1])), (Some(arr![1, 2]), None));
    /// ```
    #[must_use]
    pub const fn test() -> Option<Self> {
        if const { is_one_number::<L, R>() } {
            Some(Self(PhantomData))
        } else {
            None
        }
    }

    /// The same equality, from right to left.
    ///
    /// ```
    /// # use denary::{arr, prelude::*, prove};
    /// fn halves<N: Nat>(array: Array<u8, nat!(2 * N)>) -> (Array<u8, N>, Array<u8, N>) {
    ///     prove!(N + N == 2 * N).flip().cast(array).parts()
    /// }
    /// assert_eq!(halves::<nat!(1)>(arr![1, 2]), (arr![1], arr![2]));
    /// ```
    #[must_use]
    pub const fn flip(self) -> Equal<R, L> {
        Equal(PhantomData)
    }

    /// `value`, with `R` in the place of `L` in its type. It is an [`Array`](crate::Array), or any
    /// type that implements [`Replace`]. Where `L` stands in two places, name the one that you mean:
    /// `cast::<_, 1>(value)`. See [`Equal`] for an example.
    #[inline]
    pub const fn cast<X, const PLACE: usize>(self, value: X) -> X::With<R>
    where
        X: Replace<L, PLACE, With<L> = X>,
    {
        replace::by_value::<L, R, X, PLACE>(value)
    }

    /// As [`cast`](Self::cast), through a reference.
    ///
    /// ```
    /// # use denary::{arr, prelude::*, prove};
    /// fn first<N: Nat>(array: &Array<u8, nat!(N + 1)>) -> u8 {
    ///     prove!(N + 1 == 1 + N).cast_ref(array).parts_ref::<nat!(1), N>().0[0]
    /// }
    /// assert_eq!(first::<nat!(1)>(&arr![7, 8]), 7);
    /// ```
    #[inline]
    pub const fn cast_ref<X, const PLACE: usize>(self, value: &X) -> &X::With<R>
    where
        X: Replace<L, PLACE, With<L> = X>,
    {
        replace::by_reference::<L, R, X, PLACE>(value)
    }

    /// As [`cast`](Self::cast), through a mutable reference.
    ///
    /// ```
    /// # use denary::{arr, prelude::*, prove};
    /// fn fill<N: Nat>(array: &mut Array<u8, nat!(2 * N)>, half: Array<u8, N>) {
    ///     *prove!(2 * N == N + N).cast_mut(array) = half.clone().concat(half);
    /// }
    /// let mut pair = arr![0, 0];
    /// fill(&mut pair, arr![7]);
    /// assert_eq!(pair, [7, 7]);
    /// ```
    #[inline]
    pub const fn cast_mut<X, const PLACE: usize>(self, value: &mut X) -> &mut X::With<R>
    where
        X: Replace<L, PLACE, With<L> = X>,
    {
        replace::by_mutable_reference::<L, R, X, PLACE>(value)
    }
}

/// What `prove!` gives. Any code can call it, so it compares the numbers itself.
#[inline]
pub const fn witness<L: Nat, R: Nat>() -> Equal<L, R> {
    const {
        match Equal::test() {
            Some(equal) => equal,
            None => unequal::<L, R>(),
        }
    }
}

#[track_caller]
const fn unequal<L: Nat, R: Nat>() -> ! {
    match (L::NUMBER_AS_FORM, R::NUMBER_AS_FORM) {
        (Form::Undefined(reason), _) | (_, Form::Undefined(reason)) => refuse(reason),
        (left, right) => Text::new()
            .form(left)
            .words(" is not equal to ")
            .form(right)
            .fail(),
    }
}

impl<L, R> Clone for Equal<L, R> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<L, R> Copy for Equal<L, R> {}

impl<L, R> PartialEq for Equal<L, R> {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl<L, R> Eq for Equal<L, R> {}

impl<L: Nat, R: Nat> fmt::Debug for Equal<L, R> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{} == {}", L::default(), R::default())
    }
}
