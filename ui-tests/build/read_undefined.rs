use denary::prelude::*;

fn main() {
    let _ = <nat!(0 * (1 / 0))>::USIZE;
    let _ = <int!(to_nat(-5))>::STR;
    let _ = <ratio!(1 / 0)>::F64;
    let _ = <cond!(1 / 0 > 0)>::BOOL;
}
