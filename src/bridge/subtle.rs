//! subtle's constant-time traits.

use subtle::{Choice, ConditionallySelectable, ConstantTimeEq};

use crate::{Array, CopyLength, Nat};

impl<T: ConstantTimeEq, N: Nat> ConstantTimeEq for Array<T, N> {
    fn ct_eq(&self, other: &Self) -> Choice {
        self.as_slice().ct_eq(other)
    }
}

/// The trait asks for `Copy`, hence the bound on the length.
impl<T: ConditionallySelectable, N: CopyLength<T>> ConditionallySelectable for Array<T, N> {
    fn conditional_select(a: &Self, b: &Self, choice: Choice) -> Self {
        Self::from_fn(|index| T::conditional_select(&a[index], &b[index], choice))
    }

    fn conditional_assign(&mut self, other: &Self, choice: Choice) {
        for (ours, theirs) in self.iter_mut().zip(other) {
            ours.conditional_assign(theirs, choice);
        }
    }
}
