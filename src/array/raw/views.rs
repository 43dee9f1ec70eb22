//! Arrays as slices, and slices as arrays.

use core::{ptr, slice};

use crate::Nat;
use crate::array::Array;

pub const fn as_slice<T, N: Nat>(array: &Array<T, N>) -> &[T] {
    // SAFETY: the array is `N` values of `T`.
    unsafe { slice::from_raw_parts(ptr::from_ref(array).cast(), N::USIZE) }
}

pub const fn as_mut_slice<T, N: Nat>(array: &mut Array<T, N>) -> &mut [T] {
    // SAFETY: the array is `N` values of `T`.
    unsafe { slice::from_raw_parts_mut(ptr::from_mut(array).cast(), N::USIZE) }
}

pub const fn from_slice<T, N: Nat>(slice: &[T]) -> Option<&Array<T, N>> {
    if slice.len() != N::USIZE {
        return None;
    }
    // SAFETY: the slice is `N` values of `T`.
    Some(unsafe { &*slice.as_ptr().cast() })
}

pub const fn from_mut_slice<T, N: Nat>(slice: &mut [T]) -> Option<&mut Array<T, N>> {
    if slice.len() != N::USIZE {
        return None;
    }
    // SAFETY: the slice is `N` values of `T`.
    Some(unsafe { &mut *slice.as_mut_ptr().cast() })
}

/// The whole arrays that fit in `slice`, and what is left. Panics if `N` is zero.
pub const fn as_chunks<T, N: Nat>(slice: &[T]) -> (&[Array<T, N>], &[T]) {
    let count = slice.len() / N::USIZE;
    let (whole, rest) = slice.split_at(count * N::USIZE);
    // SAFETY: `whole` is `count` times `N` values of `T`.
    (
        unsafe { slice::from_raw_parts(whole.as_ptr().cast(), count) },
        rest,
    )
}

pub const fn as_chunks_mut<T, N: Nat>(slice: &mut [T]) -> (&mut [Array<T, N>], &mut [T]) {
    let count = slice.len() / N::USIZE;
    let (whole, rest) = slice.split_at_mut(count * N::USIZE);
    // SAFETY: `whole` is `count` times `N` values of `T`.
    (
        unsafe { slice::from_raw_parts_mut(whole.as_mut_ptr().cast(), count) },
        rest,
    )
}

const TOO_MANY: &str = "the flattened slice would have more than `usize::MAX` elements";

pub const fn as_flattened<T, N: Nat>(arrays: &[Array<T, N>]) -> &[T] {
    let length = arrays.len().checked_mul(N::USIZE).expect(TOO_MANY);
    // SAFETY: arrays follow one another without padding.
    unsafe { slice::from_raw_parts(arrays.as_ptr().cast(), length) }
}

pub const fn as_flattened_mut<T, N: Nat>(arrays: &mut [Array<T, N>]) -> &mut [T] {
    let length = arrays.len().checked_mul(N::USIZE).expect(TOO_MANY);
    // SAFETY: arrays follow one another without padding.
    unsafe { slice::from_raw_parts_mut(arrays.as_mut_ptr().cast(), length) }
}
