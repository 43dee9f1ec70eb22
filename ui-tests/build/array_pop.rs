use denary::prelude::*;

fn main() {
    let _ = Array::<u8, nat!(0)>::default().pop();
}
