use denary::prelude::*;

fn main() {
    let _ = <FromConst<1025>>::default();
}
