use denary::prelude::*;

fn limited<N: Defined>() {}

fn main() {
    limited::<nat!(1 / 0)>();
}
