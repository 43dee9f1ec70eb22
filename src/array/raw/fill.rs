//! Putting the elements into an array.

use core::convert::Infallible;
use core::mem::{ManuallyDrop, MaybeUninit};
use core::ptr;

use super::{Elements, recast};
use crate::Nat;
use crate::array::Array;

/// Writes each element in turn. If `element` fails or panics, it drops those written so far.
#[inline]
pub(super) fn fill<T, N: Nat, E>(
    array: &mut MaybeUninit<Array<T, N>>,
    mut element: impl FnMut(usize) -> Result<T, E>,
) -> Result<(), E> {
    struct Written<T>(*mut T, usize);

    impl<T> Drop for Written<T> {
        fn drop(&mut self) {
            // SAFETY: that many elements are written, and nothing else will drop them.
            unsafe { ptr::slice_from_raw_parts_mut(self.0, self.1).drop_in_place() }
        }
    }

    let mut written = Written(array.as_mut_ptr().cast::<T>(), 0);
    while written.1 < N::USIZE {
        let value = element(written.1)?;
        // SAFETY: the index is within the array.
        unsafe { written.0.add(written.1).write(value) };
        written.1 += 1;
    }
    core::mem::forget(written);
    Ok(())
}

#[inline]
pub fn try_from_fn<T, N: Nat, E>(
    element: impl FnMut(usize) -> Result<T, E>,
) -> Result<Array<T, N>, E> {
    let mut array = MaybeUninit::uninit();
    fill(&mut array, element)?;
    // SAFETY: every element is written.
    Ok(unsafe { array.assume_init() })
}

/// It does not call `try_from_fn`, whose `Result` would be one more copy on the stack.
#[inline]
pub fn from_fn<T, N: Nat>(mut element: impl FnMut(usize) -> T) -> Array<T, N> {
    let mut array = MaybeUninit::uninit();
    let Ok(()) = fill(&mut array, |index| Ok::<_, Infallible>(element(index)));
    // SAFETY: every element is written.
    unsafe { array.assume_init() }
}

#[inline]
pub const fn repeat<T: Copy, N: Nat>(value: T) -> Array<T, N> {
    // SAFETY: `T` is `Copy`.
    unsafe { copies(&ManuallyDrop::new(value)) }
}

/// A long array doubles what it has, since a constant may take only so many steps.
///
/// # Safety
///
/// Each copy of the bytes of `value` must be a value of its own.
#[inline]
pub(super) const unsafe fn copies<T, N: Nat>(value: &ManuallyDrop<T>) -> Array<T, N> {
    const ONE_BY_ONE: usize = 4096;
    let mut array = MaybeUninit::<Array<T, N>>::uninit();
    let (first, mut written) = (array.as_mut_ptr().cast::<T>(), 0);
    while written < N::USIZE && written < ONE_BY_ONE {
        // SAFETY: the index is within the array, and `ManuallyDrop` is transparent.
        unsafe {
            first
                .add(written)
                .write(ptr::from_ref(value).cast::<T>().read())
        };
        written += 1;
    }
    while written < N::USIZE {
        let missing = N::USIZE - written;
        let count = if missing < written { missing } else { written };
        // SAFETY: the source is written, and the target follows it within the array.
        unsafe { first.add(written).copy_from_nonoverlapping(first, count) };
        written += count;
    }
    // SAFETY: every element is written.
    unsafe { array.assume_init() }
}

/// Defines `each_ref` or `each_mut`. A `const fn` cannot call a closure, so `fill` is of no use.
macro_rules! each {
    ($name:ident, $slice:ident $(, $mut:tt)?) => {
        #[inline]
        pub const fn $name<T, N: Nat>(array: &$($mut)? Array<T, N>) -> Array<&$($mut)? T, N> {
            let mut references = Array::<_, N>::uninit();
            let mut rest = array.$slice();
            while let [first, others @ ..] = rest {
                references.as_mut_slice()[N::USIZE - 1 - others.len()] = MaybeUninit::new(first);
                rest = others;
            }
            // SAFETY: the two arrays are equally long, so every element is written.
            unsafe { references.assume_init() }
        }
    };
}

each!(each_ref, as_slice);
each!(each_mut, as_mut_slice, mut);

impl<T, N: Nat> Array<MaybeUninit<T>, N> {
    /// An array of elements that are not yet written.
    ///
    /// ```
    /// # use denary::prelude::*;
    /// let mut slots = Array::<core::mem::MaybeUninit<u8>, nat!(64)>::uninit();
    /// assert_eq!(*slots[0].write(7), 7);
    /// ```
    #[inline]
    #[expect(
        clippy::uninit_assumed_init,
        reason = "clippy cannot see the storage of a generic length"
    )]
    pub const fn uninit() -> Self {
        let _ = N::USIZE;
        // SAFETY: an array of `MaybeUninit` is valid without being written.
        unsafe { MaybeUninit::uninit().assume_init() }
    }

    /// The elements, once all are written.
    ///
    /// # Safety
    ///
    /// Every element must be initialised.
    ///
    /// ```
    /// # use denary::prelude::*;
    /// let mut slots = Array::<_, nat!(2)>::uninit();
    /// slots.fill(core::mem::MaybeUninit::new(7));
    /// // SAFETY: `fill` wrote every element.
    /// assert_eq!(unsafe { slots.assume_init() }, [7, 7]);
    /// ```
    #[inline]
    pub const unsafe fn assume_init(self) -> Array<T, N> {
        #[repr(transparent)]
        struct Written<T, N: Nat>(Array<MaybeUninit<T>, N>);

        // SAFETY: `MaybeUninit<T>` has the layout of `T`, and the caller has written each one.
        unsafe impl<T, N: Nat> Elements<T> for Written<T, N> {
            const ELEMENT_COUNT: Option<usize> = <Array<T, N> as Elements<T>>::ELEMENT_COUNT;
        }

        recast::<T, _, _>(Written(self))
    }
}
