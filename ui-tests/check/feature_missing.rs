use denary::prelude::*;

type Half = dec!(sin(1, 6) / 2);

fn main() {}
