use denary::arr;
use denary::prelude::*;

fn main() {
    arr![0; 4].split_ref_mut::<nat!(5)>();
}
