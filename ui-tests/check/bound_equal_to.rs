use denary::prelude::*;

fn limited<N: EqualTo<nat!(1500)>>() {}

fn main() {
    limited::<nat!(1536)>();
}
