use denary::prelude::*;

fn limited<N: NonZero>() {}

fn main() {
    limited::<nat!(5 - 5)>();
}
