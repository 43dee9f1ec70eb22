use denary::prelude::*;
use denary::{Replace, prove};

fn backwards<A: Nat, B: Nat>(array: Array<u8, nat!(B + A)>) {
    prove!(A + B == B + A).cast(array);
}

struct Wrong<N>(Box<u8>, N);

impl<N: Nat> Replace<N, 0> for Wrong<N> {
    type With<M: Nat> = String;
}

fn another_type<N: Nat>(value: Wrong<N>) -> String {
    prove!(N == N).cast(value)
}

fn main() {}
