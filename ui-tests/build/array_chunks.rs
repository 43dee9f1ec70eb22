use denary::prelude::*;

fn main() {
    Array::<u8, nat!(0)>::slice_as_chunks(&[1]);
}
