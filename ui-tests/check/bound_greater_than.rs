use denary::prelude::*;

fn limited<N: GreaterThan<ratio!(1 / 2)>>() {}

fn main() {
    limited::<dec!(0.5)>();
}
