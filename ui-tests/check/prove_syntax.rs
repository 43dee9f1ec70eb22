use denary::prelude::*;
use denary::prove;

fn check<A: Nat, B: Nat>() {
    prove!(A + B);
    prove!(A <= A && B <= B);
    prove!(A - B <= A where A >= B);
    prove!(A == A where A: Copy);
    prove!(A == A where A: Between<B>);
    prove!(A == A where A);
    prove!(A == B where nat!(A + 1) = B + 1);
    prove!(A == B where A = B, A = 2);
    prove!(A == B where A = B, B = A);
}

fn main() {}
