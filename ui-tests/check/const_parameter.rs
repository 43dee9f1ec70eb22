use denary::prelude::*;

fn doubled<const N: usize>() -> usize {
    <nat!(2 * N)>::USIZE
}

fn main() {}
