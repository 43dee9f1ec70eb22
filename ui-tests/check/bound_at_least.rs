use denary::prelude::*;

fn limited<N: AtLeast<nat!(0)>>() {}

fn main() {
    limited::<int!(-1)>();
}
