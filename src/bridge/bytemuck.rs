//! bytemuck's marker traits.

#![allow(unsafe_code)]

use bytemuck::{Pod, Zeroable};

use crate::repr::{Dig, Nil};
use crate::{Array, CopyLength, Nat};

// SAFETY: an array is values of `T` and nothing else, so it may be all zeros if `T` may.
unsafe impl<T: Zeroable, N: Nat> Zeroable for Array<T, N> {}

// SAFETY: it has the layout of `[T; N]`, which adds no padding and no rule to those of `T`.
unsafe impl<T: Pod, N: CopyLength<T>> Pod for Array<T, N> {}

// A derive asks each type parameter for the traits, so a length has them too.

// SAFETY: it has no bytes, and one value.
unsafe impl Zeroable for Nil {}
// SAFETY: it has no bytes, and one value.
unsafe impl Pod for Nil {}
// SAFETY: it has no bytes, and one value.
unsafe impl<H, D> Zeroable for Dig<H, D> {}
// SAFETY: it has no bytes, and one value.
unsafe impl<H: 'static, D: 'static> Pod for Dig<H, D> {}
