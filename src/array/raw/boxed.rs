//! Arrays on the heap, which never pass through the stack.

use alloc::boxed::Box;

use super::fill::fill;
use crate::Nat;
use crate::array::Array;

pub fn try_from_fn<T, N: Nat, E>(
    element: impl FnMut(usize) -> Result<T, E>,
) -> Result<Box<Array<T, N>>, E> {
    let mut array = Box::new_uninit();
    fill(&mut array, element)?;
    // SAFETY: every element is written.
    Ok(unsafe { array.assume_init() })
}

pub fn from_slice<T, N: Nat>(slice: Box<[T]>) -> Result<Box<Array<T, N>>, Box<[T]>> {
    if slice.len() != N::USIZE {
        return Err(slice);
    }
    // SAFETY: the slice is `N` values of `T`, so its allocation has the array's layout.
    Ok(unsafe { Box::from_raw(Box::into_raw(slice).cast()) })
}

pub fn into_slice<T, N: Nat>(array: Box<Array<T, N>>) -> Box<[T]> {
    let slice = core::ptr::slice_from_raw_parts_mut(Box::into_raw(array).cast(), N::USIZE);
    // SAFETY: the array is `N` values of `T`, so its allocation has the slice's layout.
    unsafe { Box::from_raw(slice) }
}
