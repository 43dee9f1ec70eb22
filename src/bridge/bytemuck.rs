//! bytemuck's marker traits.

#![allow(unsafe_code)]

use core::marker::PhantomData;

use bytemuck::{Pod, Zeroable};

use super::markers::each_marker;
use crate::read::refuse;
use crate::repr::Cons;
use crate::undefined::Cause;
use crate::{Array, CopyLength, Nat, Phantom, Undefined};

// SAFETY: an array is values of `T` and nothing else, so it may be all zeros if `T` may.
unsafe impl<T: Zeroable, N: Nat> Zeroable for Array<T, N> {}

// SAFETY: it has the layout of `[T; N]`, which adds no padding and no rule to those of `T`.
unsafe impl<T: Pod, N: CopyLength<T>> Pod for Array<T, N> {}

macro_rules! empty {
    ($($marker:ident<$($parameter:ident),*>),+ $(; $($others:tt)*)?) => {$(
        empty!([$($parameter),*] $marker<$($parameter),*> {});
    )+};
    ([$($parameter:ident $(: $bound:ident)?),*] $marker:ty { $($zeroed:item)? }) => {
        // SAFETY: it has no bytes, and one value.
        unsafe impl<$($parameter $(: $bound)?),*> Zeroable for $marker { $($zeroed)? }
        // SAFETY: it is `repr(transparent)`, with no bytes and one value.
        unsafe impl<$($parameter: 'static $(+ $bound)?),*> Pod for $marker {}
    };
}

each_marker!(empty);

// `Phantom::zeroed` fails as `new` does, by way of its number's own `zeroed`. `Zeroable` is the one
// bound that it can ask: a derive puts that on each parameter, and every kind implies it.
empty!([X: Zeroable] Phantom<X> {
    fn zeroed() -> Self {
        let _ = X::zeroed();
        Self { marker: PhantomData }
    }
});

empty!([H: Zeroable, T: Zeroable] Cons<H, T> {
    fn zeroed() -> Self {
        let _ = (H::zeroed(), T::zeroed());
        Self::default()
    }
});

empty!([R: Cause] Undefined<R> {
    fn zeroed() -> Self {
        const { refuse(R::REASON) }
    }
});
