use denary::prelude::*;

fn main() {
    let _ = nat!(3 + 4);
    let _ = nat!(7);
    let _ = ratio!(1 / 3);
    let _ = list![1, 2];
}
