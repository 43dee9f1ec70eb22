use denary::prelude::*;

fn main() {
    let _ = <FromConst<5025>>::default();
}
