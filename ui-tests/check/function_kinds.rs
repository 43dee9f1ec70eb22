use denary::prelude::*;

type Half = ratio!(1 / 2);

denary::type_fn! {
    type Higher<N: Nat>: Nat = if N == 0 { Half } else { N };
}

fn is_set<N: Nat>() -> bool {
    <cond!(N && true)>::BOOL
}

fn main() {}
