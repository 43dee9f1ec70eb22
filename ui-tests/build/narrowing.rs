use denary::prelude::*;

fn main() {
    let _ = <nat!(300)>::U8;
    let _ = <nat!(200)>::I8;
    let _ = <int!(-129)>::I8;
    let _ = <int!(-1)>::USIZE;
    let _ = <nat!(2 ** 128)>::U128;
}
