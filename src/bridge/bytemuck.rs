//! bytemuck's marker traits.

#![allow(unsafe_code)]

use bytemuck::{Pod, Zeroable};

use super::markers::each_marker;
use crate::{Array, CopyLength, Nat, Phantom};

// SAFETY: an array is values of `T` and nothing else, so it may be all zeros if `T` may.
unsafe impl<T: Zeroable, N: Nat> Zeroable for Array<T, N> {}

// SAFETY: it has the layout of `[T; N]`, which adds no padding and no rule to those of `T`.
unsafe impl<T: Pod, N: CopyLength<T>> Pod for Array<T, N> {}

macro_rules! empty {
    ($($marker:ident<$($parameter:ident),*>),+) => {$(
        // SAFETY: it has no bytes, and one value.
        unsafe impl<$($parameter),*> Zeroable for $marker<$($parameter),*> {}
        // SAFETY: it has no bytes, and one value.
        unsafe impl<$($parameter: 'static),*> Pod for $marker<$($parameter),*> {}
    )+};
}

each_marker!(empty);
empty!(Phantom<X>);
