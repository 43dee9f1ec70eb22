use denary::prelude::*;

fn tile<Rows: Nat, Columns: Nat>() {
    generic_assert!(Rows * Columns <= 4096, "a tile must fit a page");
}

fn main() {
    tile::<nat!(50), nat!(100)>();
}
