use denary::ExactInto;
use denary::prelude::*;

#[inline]
pub fn key(a: Array<u8, nat!(32)>) -> [u8; 31] {
    a.exact_into()
}

fn any_length<N: Nat>(a: &[u8; 4]) -> &Array<u8, N> {
    a.exact_into()
}

fn outside_the_table(a: [u8; 5500]) -> Array<u8, nat!(5500)> {
    a.exact_into()
}

fn other_elements(a: Array<u8, nat!(2)>) -> [u16; 2] {
    a.exact_into()
}

fn main() {}
