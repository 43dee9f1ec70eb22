use denary::prelude::*;

fn main() {
    <cond!(1 / 0 > 1)>::branch((), |()| 1, |()| 2);
}
