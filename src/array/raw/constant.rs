//! Repeating a constant that is not `Copy`.

use core::mem::ManuallyDrop;

use super::fill::copies;
use crate::Nat;
use crate::array::Array;

/// A promise that the value beside it comes straight from a `const` block.
pub struct IsConstant(());

impl IsConstant {
    /// # Safety
    ///
    /// It must go to `repeat_constant`, with a `const` block as the value.
    #[inline]
    pub const unsafe fn promise() -> Self {
        Self(())
    }
}

#[inline]
pub const fn repeat_constant<T, N: Nat>(value: T, _: IsConstant) -> Array<T, N> {
    let _ = N::USIZE;
    // SAFETY: each use of a constant is a copy of the same bytes, as in `[const { … }; M]`.
    unsafe { copies(&ManuallyDrop::new(value)) }
}

/// The promise is an argument of its own, which keeps the user's code out of the `unsafe` block.
#[doc(hidden)]
#[macro_export]
macro_rules! __repeat_constant {
    ({ $($constant:tt)* } $length:ty) => {
        $crate::__private::repeat_constant::<_, $length>(
            const { $($constant)* },
            // SAFETY: the value is the `const` block above.
            unsafe { $crate::__private::IsConstant::promise() },
        )
    };
}
