use denary::prelude::*;

trait Cipher {
    type BlockSize: Nat + LessThan<nat!(256)>;
}

impl Cipher for u8 {
    type BlockSize = nat!(256);
}

impl Cipher for u16 {
    type BlockSize = nat!(300);
}

fn main() {}
