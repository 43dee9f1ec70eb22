//! The crate that `.ci/editor.py` opens in rust-analyzer.

use denary::prelude::*;

pub const LENGTH: usize = <nat!(3 * 512)>::USIZE;
pub const LARGEST: u64 = <nat!(18_446_744_073_709_551_615)>::U64;
pub const BELOW_ZERO: i8 = <int!(5 - 12)>::I8;
pub static BUFFER: [u8; LENGTH] = [0; 1536];

static_assert!(nat!(2 ** 10) <= 4096);

pub fn texts() -> String {
    let literal = <ratio!(1 / 3)>::default();
    let fraction = <ratio!(1 / 2 + 1 / 3)>::default();
    let decimal = <dec!(0.1 + 0.2)>::default();
    format!("{literal} {fraction} {decimal}")
}

pub fn members<N: Nat, Truth: Bool, Unit: List>() -> (usize, bool, Unit, impl Sized) {
    (N::USIZE, Truth::BOOL, Unit::default(), Const::<3>::default())
}

pub fn join<A: Nat, B: Nat>(a: Array<u8, A>, b: Array<u8, B>) -> Array<u8, nat!(A + B)> {
    a.concat(b)
}

pub fn key() -> Array<u8, nat!(32)> {
    join(denary::arr![1; 12], denary::arr![2; 20])
}
