//! All of the crate's `unsafe` code. Each function here is sound for any arguments.
//!
//! The storage for `10h + d` elements is ten times that for `h`, and then `[T; d]`. Every field has
//! the alignment of `T` and a size that is a multiple of it, so `repr(C)` adds no padding, and the
//! whole has the layout of `[T; N]`.

#![allow(unsafe_code)]

use core::mem::{ManuallyDrop, MaybeUninit};
use core::ops::Range;
use core::{ptr, slice};

use super::Array;
use super::length::known;
use crate::Nat;

#[derive(Clone, Copy)]
#[repr(C)]
pub struct Pair<A, B>(pub A, pub B);

#[repr(transparent)]
pub struct Single<T>(pub ManuallyDrop<T>);

// SAFETY: an array holds values of `T` and nothing else. Generic code cannot see that by itself.
unsafe impl<T: Send, N: Nat> Send for Array<T, N> {}
// SAFETY: as for `Send`.
unsafe impl<T: Sync, N: Nat> Sync for Array<T, N> {}

/// # Safety
///
/// If `LEN` is `Some(n)`, the type must be `n` values of `T`, laid out as `[T; n]`.
pub unsafe trait Elements<T> {
    const LEN: Option<usize>;
}

// SAFETY: this is the layout that the trait names.
unsafe impl<T, const M: usize> Elements<T> for [T; M] {
    const LEN: Option<usize> = Some(M);
}

// SAFETY: see the module's comment. `Nat` is sealed, so there is no other storage.
unsafe impl<T, N: Nat> Elements<T> for Array<T, N> {
    const LEN: Option<usize> = known::<N>();
}

// SAFETY: arrays follow one another without padding.
unsafe impl<T, M: Nat, N: Nat> Elements<T> for Array<Array<T, M>, N> {
    const LEN: Option<usize> = match (known::<N>(), known::<M>()) {
        (Some(outer), Some(inner)) => outer.checked_mul(inner),
        _ => None,
    };
}

// SAFETY: both fields have the alignment of `T`, so `repr(C)` puts no padding between or after.
unsafe impl<T, A: Elements<T>, B: Elements<T>> Elements<T> for Pair<A, B> {
    const LEN: Option<usize> = match (A::LEN, B::LEN) {
        (Some(first), Some(second)) => first.checked_add(second),
        _ => None,
    };
}

// SAFETY: it is transparent over one `T`.
unsafe impl<T> Elements<T> for Single<T> {
    const LEN: Option<usize> = Some(1);
}

// SAFETY: `ManuallyDrop` is transparent.
unsafe impl<T, A: Elements<T>> Elements<T> for ManuallyDrop<A> {
    const LEN: Option<usize> = A::LEN;
}

// SAFETY: its source makes it a `repr(C)` tree of `T`s. The length is checked against that tree,
// and `assert_same_layout` checks the size and alignment.
#[cfg(feature = "generic-array")]
unsafe impl<T, U: generic_array::ArrayLength> Elements<T> for generic_array::GenericArray<T, U> {
    const LEN: Option<usize> = confirmed::<generic_array::GenericArray<u8, U>>(U::USIZE);
}

/// The length that another crate claims, if its array of that many bytes bears it out. Size alone
/// cannot tell for zero-sized elements, and typenum's `USIZE` wraps.
#[cfg(feature = "generic-array")]
const fn confirmed<Bytes>(claimed: usize) -> Option<usize> {
    // No target lays out more. A length that wrapped to less than this fails in `size_of`.
    let is_measurable = claimed as u128 >> 60 == 0 && claimed <= isize::MAX as usize;
    if is_measurable && size_of::<Bytes>() != claimed {
        return None;
    }
    Some(claimed)
}

/// Callers check the lengths at compile time, with a message that names them, so this is optimised
/// away.
const fn assert_same_layout<T, A: Elements<T>, B: Elements<T>>() {
    assert!(
        const { matches!((A::LEN, B::LEN), (Some(from), Some(to)) if from == to) }
            && const { is_laid_out::<T, A>() && is_laid_out::<T, B>() }
    );
}

const fn is_laid_out<T, A: Elements<T>>() -> bool {
    let Some(length) = A::LEN else { return false };
    align_of::<A>() == align_of::<T>()
        && matches!(length.checked_mul(size_of::<T>()), Some(size) if size == size_of::<A>())
}

pub const fn recast<T, A: Elements<T>, B: Elements<T>>(from: A) -> B {
    #[repr(C)]
    union Either<A, B> {
        from: ManuallyDrop<A>,
        to: ManuallyDrop<B>,
    }
    assert_same_layout::<T, A, B>();
    let from = ManuallyDrop::new(from);
    // SAFETY: `A` and `B` are the same run of `T`s, and the union does not drop the original.
    ManuallyDrop::into_inner(unsafe { Either { from }.to })
}

pub const fn recast_ref<T, A: Elements<T>, B: Elements<T>>(from: &A) -> &B {
    assert_same_layout::<T, A, B>();
    // SAFETY: `A` and `B` are the same run of `T`s.
    unsafe { &*ptr::from_ref(from).cast() }
}

pub const fn recast_mut<T, A: Elements<T>, B: Elements<T>>(from: &mut A) -> &mut B {
    assert_same_layout::<T, A, B>();
    // SAFETY: `A` and `B` are the same run of `T`s.
    unsafe { &mut *ptr::from_mut(from).cast() }
}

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

#[inline]
pub fn from_fn<T, N: Nat>(mut element: impl FnMut(usize) -> T) -> Array<T, N> {
    /// Drops the elements written so far, if `element` panics.
    struct Written<T>(*mut T, usize);

    impl<T> Drop for Written<T> {
        fn drop(&mut self) {
            // SAFETY: that many elements are written, and nothing else will drop them.
            unsafe { ptr::slice_from_raw_parts_mut(self.0, self.1).drop_in_place() }
        }
    }

    let mut array = MaybeUninit::<Array<T, N>>::uninit();
    let mut written = Written(array.as_mut_ptr().cast::<T>(), 0);
    while written.1 < N::USIZE {
        let value = element(written.1);
        // SAFETY: the index is within the array.
        unsafe { written.0.add(written.1).write(value) };
        written.1 += 1;
    }
    core::mem::forget(written);
    // SAFETY: every element is written.
    unsafe { array.assume_init() }
}

/// An array that owns only the elements in `alive`, which lies within `0..N`.
pub struct Remaining<T, N: Nat> {
    slots: MaybeUninit<Array<T, N>>,
    alive: Range<usize>,
}

impl<T, N: Nat> Remaining<T, N> {
    pub const fn new(array: Array<T, N>) -> Self {
        let (slots, alive) = (MaybeUninit::new(array), 0..N::USIZE);
        Self { slots, alive }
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
