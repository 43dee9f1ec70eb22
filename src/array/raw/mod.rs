//! The crate's `unsafe` code. Each safe function here is sound for any arguments.
//!
//! The storage for `10h + d` elements is ten times that for `h`, and then `[T; d]`. Every field has
//! the alignment of `T` and a size that is a multiple of it, so `repr(C)` adds no padding, and the
//! whole has the layout of `[T; N]`.

#![allow(unsafe_code)]

#[cfg(feature = "alloc")]
pub mod boxed;
#[allow(missing_docs, reason = "only `arr!` names these items")]
pub mod constant;
pub mod drain;
pub mod fill;
#[cfg(any(feature = "generic-array", feature = "hybrid-array"))]
mod foreign;
#[cfg(feature = "prove")]
pub mod replace;
pub mod views;

use core::mem::ManuallyDrop;
use core::{ptr, slice};

use super::Array;
use super::length::known;
use crate::Nat;
pub use crate::kinds::nat::storage::Pair;

#[repr(transparent)]
pub struct Single<T>(pub ManuallyDrop<T>);

// SAFETY: an array holds values of `T` and nothing else. Generic code cannot see that by itself.
unsafe impl<T: Send, N: Nat> Send for Array<T, N> {}
// SAFETY: as for `Send`.
unsafe impl<T: Sync, N: Nat> Sync for Array<T, N> {}

/// # Safety
///
/// If the count is `Some(n)`, the type must be `n` values of `T`, laid out as `[T; n]`.
pub unsafe trait Elements<T> {
    const ELEMENT_COUNT: Option<usize>;
}

// SAFETY: this is the layout that the trait names.
unsafe impl<T, const M: usize> Elements<T> for [T; M] {
    const ELEMENT_COUNT: Option<usize> = Some(M);
}

// SAFETY: see the module's comment. `Nat` is sealed, so there is no other storage.
unsafe impl<T, N: Nat> Elements<T> for Array<T, N> {
    const ELEMENT_COUNT: Option<usize> = known::<N>();
}

// SAFETY: arrays follow one another without padding.
unsafe impl<T, M: Nat, N: Nat> Elements<T> for Array<Array<T, M>, N> {
    const ELEMENT_COUNT: Option<usize> = match (known::<N>(), known::<M>()) {
        (Some(outer), Some(inner)) => outer.checked_mul(inner),
        _ => None,
    };
}

// SAFETY: both fields have the alignment of `T`, so `repr(C)` puts no padding between or after.
unsafe impl<T, A: Elements<T>, B: Elements<T>> Elements<T> for Pair<A, B> {
    const ELEMENT_COUNT: Option<usize> = match (A::ELEMENT_COUNT, B::ELEMENT_COUNT) {
        (Some(first), Some(second)) => first.checked_add(second),
        _ => None,
    };
}

// SAFETY: it is transparent over one `T`.
unsafe impl<T> Elements<T> for Single<T> {
    const ELEMENT_COUNT: Option<usize> = Some(1);
}

// SAFETY: `ManuallyDrop` is transparent.
unsafe impl<T, A: Elements<T>> Elements<T> for ManuallyDrop<A> {
    const ELEMENT_COUNT: Option<usize> = A::ELEMENT_COUNT;
}

/// Callers check the lengths at compile time, with a message that names them, so this is optimised
/// away.
#[inline]
const fn assert_same_layout<T, A: Elements<T>, B: Elements<T>>() {
    assert!(
        const { matches!((A::ELEMENT_COUNT, B::ELEMENT_COUNT), (Some(from), Some(to)) if from == to) }
            && const { is_laid_out::<T, A>() && is_laid_out::<T, B>() }
    );
}

const fn is_laid_out<T, A: Elements<T>>() -> bool {
    let Some(length) = A::ELEMENT_COUNT else {
        return false;
    };
    align_of::<A>() == align_of::<T>()
        && matches!(length.checked_mul(size_of::<T>()), Some(size) if size == size_of::<A>())
}

#[inline]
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

#[inline]
pub const fn recast_ref<T, A: Elements<T>, B: Elements<T>>(from: &A) -> &B {
    assert_same_layout::<T, A, B>();
    // SAFETY: `A` and `B` are the same run of `T`s.
    unsafe { &*ptr::from_ref(from).cast() }
}

#[inline]
pub const fn recast_mut<T, A: Elements<T>, B: Elements<T>>(from: &mut A) -> &mut B {
    assert_same_layout::<T, A, B>();
    // SAFETY: `A` and `B` are the same run of `T`s.
    unsafe { &mut *ptr::from_mut(from).cast() }
}

#[inline]
pub const fn recast_slice<T, A: Elements<T>, B: Elements<T>>(from: &[A]) -> &[B] {
    assert_same_layout::<T, A, B>();
    // SAFETY: each `A` and each `B` are the same run of `T`s.
    unsafe { slice::from_raw_parts(from.as_ptr().cast(), from.len()) }
}

#[inline]
pub const fn recast_slice_mut<T, A: Elements<T>, B: Elements<T>>(from: &mut [A]) -> &mut [B] {
    assert_same_layout::<T, A, B>();
    // SAFETY: each `A` and each `B` are the same run of `T`s.
    unsafe { slice::from_raw_parts_mut(from.as_mut_ptr().cast(), from.len()) }
}
