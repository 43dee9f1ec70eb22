#![deny(deprecated)]

use denary::prelude::*;

pub fn whole_bytes<N: Nat>() {
    generic_assert!(N / 8 * 8 == N);
}

denary::type_fn! {
    pub type Store<B: Nat> = if (B + 7) / 8 == 1 { u8 } else { u64 };
}

fn main() {}
