use denary::prelude::*;

fn limited<N: MultipleOf<nat!(8)>>() {}

fn main() {
    limited::<nat!(1277)>();
}
