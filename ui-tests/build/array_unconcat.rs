use denary::arr;
use denary::prelude::*;

fn main() {
    arr![0; 5].unconcat_ref::<nat!(2), nat!(4)>();
}
