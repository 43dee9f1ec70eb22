use denary::prelude::*;

fn length<N: Nat>() {}

fn unbounded<U>(_: FromTypenum<U>) {}

fn main() {
    length::<typenum::U3>();
}
