//! Iteration.

use core::iter::FusedIterator;
use core::{fmt, slice};

use super::Array;
use super::raw::drain::Remaining;
use crate::Nat;

/// Gives the elements of an [`Array`] by value.
///
/// ```
/// use denary::prelude::*;
///
/// let mut squares = Array::<usize, nat!(4)>::from_fn(|index| index * index).into_iter();
/// assert_eq!(squares.next_back(), Some(9));
/// assert_eq!(squares.as_slice(), [0, 1, 4]);
/// ```
#[derive(Clone)]
pub struct IntoIter<T, N: Nat>(Remaining<T, N>);

impl<T, N: Nat> IntoIter<T, N> {
    /// The elements still to come.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// let mut rest = arr![1, 2, 3].into_iter();
    /// rest.next();
    /// assert_eq!(rest.as_slice(), [2, 3]);
    /// ```
    pub fn as_slice(&self) -> &[T] {
        self.0.as_slice()
    }

    /// The elements still to come, to change in place.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// let mut rest = arr![1, 2, 3].into_iter();
    /// rest.as_mut_slice().reverse();
    /// assert_eq!(rest.next(), Some(3));
    /// ```
    pub fn as_mut_slice(&mut self) -> &mut [T] {
        self.0.as_mut_slice()
    }
}

impl<T, N: Nat> Iterator for IntoIter<T, N> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        self.0.take_first()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.as_slice().iter().size_hint()
    }
}

impl<T, N: Nat> DoubleEndedIterator for IntoIter<T, N> {
    fn next_back(&mut self) -> Option<T> {
        self.0.take_last()
    }
}

impl<T, N: Nat> ExactSizeIterator for IntoIter<T, N> {}
impl<T, N: Nat> FusedIterator for IntoIter<T, N> {}

impl<T: fmt::Debug, N: Nat> fmt::Debug for IntoIter<T, N> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_tuple("IntoIter")
            .field(&self.as_slice())
            .finish()
    }
}

impl<T, N: Nat> IntoIterator for Array<T, N> {
    type Item = T;
    type IntoIter = IntoIter<T, N>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        IntoIter(Remaining::new(self))
    }
}

impl<'a, T, N: Nat> IntoIterator for &'a Array<T, N> {
    type Item = &'a T;
    type IntoIter = slice::Iter<'a, T>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<'a, T, N: Nat> IntoIterator for &'a mut Array<T, N> {
    type Item = &'a mut T;
    type IntoIter = slice::IterMut<'a, T>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter_mut()
    }
}
