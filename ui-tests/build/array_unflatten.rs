use denary::arr;
use denary::prelude::*;

fn main() {
    arr![0; 10].unflatten::<nat!(3), nat!(4)>();
}
