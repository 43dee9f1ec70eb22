use denary::prelude::*;

static_assert!(String + 1 > 2);

fn unbounded<N>() {
    generic_assert!(N + 1 > 2);
}

fn main() {}
