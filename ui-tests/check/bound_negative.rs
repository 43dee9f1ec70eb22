use denary::prelude::*;

fn exponent<N: Between<int!(-9), nat!(9)>>() {}

fn main() {
    exponent::<int!(-12)>();
}
