use denary::prelude::*;

fn limited<N: AtMost<nat!(4096)>>() {}

fn main() {
    limited::<nat!(4097)>();
}
