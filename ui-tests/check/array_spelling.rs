use denary::prelude::*;

fn built_in<N: Nat>(_: [u8; N::USIZE]) {}

fn bare_length(_: Array<u8, 32>) {}

fn main() {
    let _ = Array::from_array([1_u8, 2, 3]);
}
