use denary::prelude::*;

fn swapped<A: Nat, B: Nat>(x: &Array<u8, nat!(A + B)>) -> (&Array<u8, A>, &Array<u8, B>) {
    let (b, a) = x.parts_ref();
    (a, b)
}

fn transposed<K: Nat, W: Nat>(x: Array<u8, nat!(K * W)>) -> Array<Array<u8, K>, W> {
    x.rows()
}

fn main() {
    let _ = denary::arr![1, 2, 3].parts::<nat!(2), nat!(2)>();
}
