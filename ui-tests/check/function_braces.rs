use denary::prelude::*;

denary::type_fn! {
    type Next<N: Nat>: Nat = { N + 1 };
}

fn main() {}
