use denary::prelude::*;

fn main() {
    let _: [u8; 31] = Array::<u8, nat!(12 + 20)>::default().into_array();
}
