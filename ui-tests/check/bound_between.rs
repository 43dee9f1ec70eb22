use denary::prelude::*;

fn limited<N: Between<nat!(1000), nat!(2000)>>() {}

fn main() {
    limited::<nat!(2001)>();
}
