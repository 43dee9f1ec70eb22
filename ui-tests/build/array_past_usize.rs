use denary::prelude::*;

fn main() {
    let _ = Array::<(), nat!(2 ** 64)>::from_fn(|_| ());
}
