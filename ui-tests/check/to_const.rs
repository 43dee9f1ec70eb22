use denary::ToConst;
use denary::prelude::*;

fn constant<N: ToConst>() {}

fn unbounded<N: Nat>() {
    constant::<N>();
}

fn main() {
    constant::<nat!(1280 * 720)>();
    constant::<nat!(3 - 5)>();
    constant::<int!(-3)>();
    constant::<nat!(1e30)>();
}
