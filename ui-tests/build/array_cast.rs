use denary::prelude::*;

fn main() {
    let _ = Array::<u8, nat!(1536)>::default().cast::<nat!(1500)>();
}
