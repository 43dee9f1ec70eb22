//! Collecting an iterator into an array.

use core::fmt;

use super::Array;
use crate::Nat;

/// An iterator with too few or too many items for the [`Array`] it was to fill.
///
/// ```
/// use denary::prelude::*;
///
/// let error = Array::<u8, nat!(4)>::try_from_iter(0..3).unwrap_err();
/// assert_eq!(error.to_string(), "expected 4 items, found 3");
/// ```
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub struct TryFromIteratorError {
    expected: usize,
    found: u128,
    may_be_more: bool,
}

impl fmt::Display for TryFromIteratorError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (expected, found) = (self.expected, self.found);
        let plural = if expected == 1 { "" } else { "s" };
        let at_least = if self.may_be_more { "at least " } else { "" };
        write!(
            formatter,
            "expected {expected} item{plural}, found {at_least}{found}"
        )
    }
}

impl core::error::Error for TryFromIteratorError {}

/// The item for `index`, in an array of `N`. An error if it is missing, or is the last with more to
/// come. It looks only one item further, since the iterator may be endless.
#[inline]
fn item<N: Nat, I: Iterator>(items: &mut I, index: usize) -> Result<I::Item, TryFromIteratorError> {
    let missing = TryFromIteratorError {
        expected: N::USIZE,
        found: index as u128,
        may_be_more: false,
    };
    let item = items.next().ok_or(missing)?;
    if index + 1 == N::USIZE {
        finish::<N>(items)?;
    }
    Ok(item)
}

#[inline]
fn finish<N: Nat>(items: &mut impl Iterator) -> Result<(), TryFromIteratorError> {
    if items.next().is_none() {
        return Ok(());
    }
    let (least, most) = items.size_hint();
    let may_be_more = most != Some(least);
    let found = N::USIZE as u128 + 1 + if may_be_more { 0 } else { least as u128 };
    Err(TryFromIteratorError {
        expected: N::USIZE,
        found,
        may_be_more,
    })
}

/// Makes the function that gives each element. The count is checked with the last one, so that the
/// array can be built where it will stay.
#[inline]
pub(crate) fn elements<N: Nat, T>(
    items: impl IntoIterator<Item = T>,
) -> Result<impl FnMut(usize) -> Result<T, TryFromIteratorError>, TryFromIteratorError> {
    let mut items = items.into_iter();
    if N::USIZE == 0 {
        finish::<N>(&mut items)?;
    }
    Ok(move |index| item::<N, _>(&mut items, index))
}

#[inline]
pub(crate) fn or_panic<T>(result: Result<T, TryFromIteratorError>) -> T {
    #[cold]
    #[inline]
    fn fail(error: TryFromIteratorError) -> ! {
        panic!("cannot collect into an array: {error}")
    }
    result.unwrap_or_else(|error| fail(error))
}

impl<T, N: Nat> Array<T, N> {
    /// Collects exactly `N` items. It takes at most one more, so an endless iterator is an error too.
    ///
    /// ```
    /// # use denary::{arr, prelude::*};
    /// assert_eq!(Array::try_from_iter(1..=3), Ok(arr![1, 2, 3]));
    /// assert!(Array::<u8, nat!(3)>::try_from_iter(1..).is_err());
    /// ```
    #[inline]
    pub fn try_from_iter(items: impl IntoIterator<Item = T>) -> Result<Self, TryFromIteratorError> {
        let _ = N::USIZE;
        Self::try_from_fn(elements::<N, T>(items)?)
    }
}

/// Panics unless there are exactly `N` items. [`Array::try_from_iter`] gives an error instead.
impl<T, N: Nat> FromIterator<T> for Array<T, N> {
    #[inline]
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        let mut element = or_panic(elements::<N, T>(items));
        Self::from_fn(|index| or_panic(element(index)))
    }
}
