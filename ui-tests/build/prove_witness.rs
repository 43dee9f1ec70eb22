use denary::prelude::*;
use denary::prove;

fn doubled<N: Nat>() {
    prove!(N + N == 2 * N);
}

fn main() {
    doubled::<nat!(3 - 5)>();
    // What a wrong proof would expand to.
    denary::__private::proof::witness::<nat!(3), nat!(4)>();
}
