use denary::arr;
use denary::prelude::*;

#[inline]
pub fn key() -> Array<u8, nat!(32)> {
    Array::new([0; 31])
}

#[inline]
pub fn tag() -> Array<u8, nat!(3)> {
    arr![1, 2]
}

fn main() {}
