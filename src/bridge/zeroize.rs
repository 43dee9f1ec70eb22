//! Wiping an array, element by element.

use zeroize::{DefaultIsZeroes, Zeroize, ZeroizeOnDrop};

use super::markers::each_marker;
use crate::{Array, Nat, Phantom};

impl<T: Zeroize, N: Nat> Zeroize for Array<T, N> {
    fn zeroize(&mut self) {
        self.iter_mut().zeroize();
    }
}

impl<T: ZeroizeOnDrop, N: Nat> ZeroizeOnDrop for Array<T, N> {}

macro_rules! zeroes {
    ($($marker:ident<$($parameter:ident),*> $(,)? $(;)?)+) => {$(
        impl<$($parameter),*> DefaultIsZeroes for $marker<$($parameter),*> {}
    )+};
}

each_marker!(zeroes);

impl<X> Zeroize for Phantom<X> {
    fn zeroize(&mut self) {}
}

impl<X> ZeroizeOnDrop for Phantom<X> {}
