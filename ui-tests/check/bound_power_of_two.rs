use denary::prelude::*;

fn limited<N: PowerOfTwo>() {}

fn main() {
    limited::<nat!(1000)>();
}
