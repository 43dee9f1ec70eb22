//! No suggestion may offer a hidden member.

use denary::prelude::*;

fn members<N: Nat, Unit: List>(_: (N::Number, N::Sign, N::Dec, N::Nat, Unit::Len)) {
    let _ = (N::NUMBER, N::FORM, N::USIZ, Unit::LEN);
}

fn main() {}
