use denary::prelude::*;

denary::type_fn! {
    type Up<N: Nat>: Nat = if N == 0 { 0 } else { Up(N + 1) };
}

const _: usize = <nat!(Up(1))>::USIZE;

fn main() {}
