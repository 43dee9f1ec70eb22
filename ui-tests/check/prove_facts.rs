use denary::prelude::*;
use denary::prove;

type Frame<N> = nat!(N + 2);

fn not_in_scope<N: Nat>() {
    prove!(N - 1 < N where N: NonZero);
}

fn wrong_alias<N: Nat>() {
    prove!(Frame<N> > 2 where Frame<N> = N + 3);
}

fn wrong_constant<U8: Nat>() {
    prove!(U8 > 7);
}

fn not_natural<I: Int>() {
    prove!(I >= 0);
}

fn main() {}
