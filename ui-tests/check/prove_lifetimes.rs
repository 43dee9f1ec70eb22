use denary::prelude::*;
use denary::{Replace, prove};

struct Borrow<'a, N>(&'a str, N);

impl<N: Nat> Replace<N, 0> for Borrow<'_, N> {
    type With<M: Nat> = Borrow<'static, M>;
}

fn lengthen<'a, N: Nat>(value: Borrow<'a, N>) -> Borrow<'static, N> {
    prove!(N == N).cast(value)
}

fn overwrite<'a, N: Nat>(value: &mut Borrow<'a, N>) -> &'static str {
    prove!(N == N).cast_mut(value).0
}

fn main() {}
