//! Wiping an array, element by element.

use zeroize::{DefaultIsZeroes, Zeroize, ZeroizeOnDrop};

use crate::repr::{Dig, Nil};
use crate::{Array, Nat};

impl<T: Zeroize, N: Nat> Zeroize for Array<T, N> {
    fn zeroize(&mut self) {
        self.iter_mut().zeroize();
    }
}

impl<T: ZeroizeOnDrop, N: Nat> ZeroizeOnDrop for Array<T, N> {}

// A derive asks each type parameter for the trait, so a length has it too.

impl DefaultIsZeroes for Nil {}
impl<H, D> DefaultIsZeroes for Dig<H, D> {}
