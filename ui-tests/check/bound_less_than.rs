use denary::prelude::*;

fn limited<N: LessThan<nat!(1024)>>() {}

fn main() {
    limited::<nat!(1024)>();
}
