use denary::prelude::*;

fn limited<N: LessThan<nat!(2)>>() {}

fn main() {
    limited::<complex!(i)>();
}
