//! Uses a function and a table that another crate declares.

use numbers::NatOf;
use numbers::functions::{self, Width};
use numbers::prelude::*;

numbers::type_fn! {
    type Pyramid<N: Nat>: Nat = if N == 0 { 0 } else { functions::Triangle(N) + Pyramid(N - 1) };
}

fn pyramid<const W: u16>() -> usize
where
    Width<W>: ToNat + AtMost<nat!(20)>,
{
    <nat!(Pyramid(NatOf<Width<W>>))>::USIZE
}

fn main() {
    assert_eq!(pyramid::<12>(), 364);
}
