use denary::prelude::*;

fn limited<N: LessThan<nat!(256)>>() {}

fn caller<N: Nat>() {
    limited::<N>();
}

fn main() {}
