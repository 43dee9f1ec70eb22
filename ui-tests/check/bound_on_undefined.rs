use denary::prelude::*;

fn limited<N: AtLeast<nat!(0)>>() {}

fn main() {
    limited::<nat!(3 - 5)>();
}
