//! Taking the elements out of an array.

use core::mem::{ManuallyDrop, MaybeUninit};
use core::ops::Range;
use core::{ptr, slice};

use super::views::as_mut_slice;
use crate::Nat;
use crate::array::Array;

/// Owns the elements that its slice has left.
pub struct Drain<'a, T>(&'a mut [T]);

/// Lends out the elements where they lie. An iterator by value would copy the array first.
#[inline]
pub fn drain<T, N: Nat, R>(array: Array<T, N>, consume: impl FnOnce(&mut Drain<'_, T>) -> R) -> R {
    let mut array = ManuallyDrop::new(array);
    consume(&mut Drain(as_mut_slice(&mut array)))
}

impl<T> Drain<'_, T> {
    #[inline]
    pub fn take(&mut self) -> T {
        let (first, rest) = core::mem::take(&mut self.0)
            .split_first_mut()
            .expect("the lengths are equal");
        self.0 = rest;
        // SAFETY: the element has just left the slice, so it is read this once.
        unsafe { ptr::read(first) }
    }
}

impl<T> Drop for Drain<'_, T> {
    fn drop(&mut self) {
        // SAFETY: these elements are owned, and their array will not drop them again.
        unsafe { ptr::drop_in_place(self.0) }
    }
}

/// An array that owns only the elements in `alive`, which lies within `0..N`.
pub struct Remaining<T, N: Nat> {
    alive: Range<usize>,
    slots: MaybeUninit<Array<T, N>>,
}

impl<T, N: Nat> Remaining<T, N> {
    #[inline]
    pub const fn new(array: Array<T, N>) -> Self {
        // With a struct literal, the optimiser keeps a second copy of the array on the stack.
        let mut remaining = MaybeUninit::<Self>::uninit();
        let place = remaining.as_mut_ptr();
        // SAFETY: both fields are written, and `MaybeUninit` has the layout of what it holds.
        unsafe {
            (&raw mut (*place).slots).cast::<Array<T, N>>().write(array);
            (&raw mut (*place).alive).write(0..N::USIZE);
            remaining.assume_init()
        }
    }

    pub fn as_slice(&self) -> &[T] {
        let first = self.slots.as_ptr().cast::<T>();
        // SAFETY: the elements in `alive` are initialised.
        unsafe { slice::from_raw_parts(first.add(self.alive.start), self.alive.len()) }
    }

    pub fn as_mut_slice(&mut self) -> &mut [T] {
        let first = self.slots.as_mut_ptr().cast::<T>();
        // SAFETY: the elements in `alive` are initialised.
        unsafe { slice::from_raw_parts_mut(first.add(self.alive.start), self.alive.len()) }
    }

    pub fn take_first(&mut self) -> Option<T> {
        let index = self.alive.next()?;
        // SAFETY: the element has just left `alive`, so it is read this once.
        Some(unsafe { self.slots.as_ptr().cast::<T>().add(index).read() })
    }

    pub fn take_last(&mut self) -> Option<T> {
        let index = self.alive.next_back()?;
        // SAFETY: the element has just left `alive`, so it is read this once.
        Some(unsafe { self.slots.as_ptr().cast::<T>().add(index).read() })
    }
}

impl<T: Clone, N: Nat> Clone for Remaining<T, N> {
    fn clone(&self) -> Self {
        let (slots, alive) = (MaybeUninit::uninit(), 0..0);
        let mut copy = Self { slots, alive };
        for element in self.as_slice() {
            let (value, first) = (element.clone(), copy.slots.as_mut_ptr().cast::<T>());
            // SAFETY: `self` has at most `N` elements, so the index is within the array.
            unsafe { first.add(copy.alive.end).write(value) };
            copy.alive.end += 1;
        }
        copy
    }
}

impl<T, N: Nat> Drop for Remaining<T, N> {
    fn drop(&mut self) {
        // SAFETY: these elements are owned, and `MaybeUninit` will not drop them again.
        unsafe { ptr::drop_in_place(self.as_mut_slice()) }
    }
}
