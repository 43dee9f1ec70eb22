use denary::prelude::*;

fn main() {
    let _: Array<u8, nat!(1000 + 536)> = Array::<u8, nat!(1535)>::default();
}
