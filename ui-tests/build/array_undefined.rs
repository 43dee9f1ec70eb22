use denary::prelude::*;

fn main() {
    let _ = Array::<u8, nat!(3 - 5)>::from_fn(|_| 0);
}
