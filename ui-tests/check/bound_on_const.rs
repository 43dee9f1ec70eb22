use denary::prelude::*;

fn limited<N: Between<nat!(1), nat!(64)>>() {}

fn main() {
    limited::<Const<65>>();
}
