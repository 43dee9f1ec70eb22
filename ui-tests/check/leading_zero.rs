use denary::prelude::*;

use denary::repr::{D0, D7, Dig, Negated, Nil};

fn natural<N: Nat>() {}
fn integer<I: Int>() {}

fn main() {
    natural::<Dig<Dig<Nil, D0>, D7>>();
    integer::<Negated<Nil>>();
}
