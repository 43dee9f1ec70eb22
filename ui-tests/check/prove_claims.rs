use denary::prelude::*;
use denary::prove;

fn false_claim<N: Nat + LessThan<nat!(256)>>() {
    prove!(2 * N + 3 < 500 where N: LessThan<nat!(256)>);
}

fn undefined<N: Nat>(array: Array<u8, nat!(N - 1 + 1)>) -> Array<u8, N> {
    prove!(N - 1 + 1 == N).cast(array)
}

fn undecided<A: Nat, B: Nat>() {
    prove!(factorial(A + B) >= factorial(A));
    prove!(factorial(A + 1) - factorial(A) >= 0);
    prove!((A + B + 1) ** 1000 >= A);
    prove!((A + 1e30) ** 2 >= A);
    prove!(2 + 2 == 5);
}

fn main() {}
