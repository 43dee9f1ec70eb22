use denary::prelude::*;

fn main() {
    let _ = Array::<u8, nat!(4)>::from([1, 2, 3]);
}
