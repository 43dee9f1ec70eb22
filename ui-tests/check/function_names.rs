use denary::prelude::*;

denary::type_fn! {
    type Unknown<N: Nat>: Nat = if N == 0 { 1 } else { Unknwon(N - 1) * M };
    type Double<N: Nat>: Nat = 2 * N;
}

type TooMany = nat!(Double(1, 2));

fn main() {}
