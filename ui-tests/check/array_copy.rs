use denary::prelude::*;

fn copy(_: impl Copy) {}

fn generic<N: Nat>(array: Array<u8, N>) {
    copy(array);
}

fn main() {}
