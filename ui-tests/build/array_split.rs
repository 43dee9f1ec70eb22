use denary::prelude::*;

fn main() {
    let _ = Array::<u8, nat!(4)>::default().split::<nat!(5)>();
}
