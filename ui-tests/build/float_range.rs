use denary::prelude::*;

fn main() {
    let _ = <sci!(3.5e38)>::F32;
    let _ = <sci!(1e-400)>::F64;
}
