use denary::Uint;
use denary::prelude::*;

fn one<Bits: Nat>() -> u128 {
    Uint::<Bits>::from(1).into()
}

fn main() {
    one::<nat!(129)>();
    let _ = Uint::<nat!(8 - 9)>::default();
}
