use denary::prelude::*;

fn main() {
    let _ = <nat!({ 1.5 * 3.0 })>::default();
}
