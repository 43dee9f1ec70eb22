//! Built for targets whose `usize` has 16 and 32 bits.

#![no_std]

use denary::NatOf;
use denary::prelude::*;

pub type Largest = nat!(2 ** { usize::BITS } - 1);

denary::const_table! { Size: usize = 0..=8, 65_535, 65_536, 4_294_967_296; }

const _: () = assert!(Largest::USIZE == usize::MAX && <NatOf<Size<65_535>>>::USIZE == 65_535);
const _: () = assert!(<int!(-(Largest + 1) / 2)>::ISIZE == isize::MIN);
const _: () = assert!(<FromConst<32_768>>::U64 == 32_768 && <nat!(2 ** 64)>::U128 == 1 << 64);
const _: () = assert!(<ratio!(1 / 3)>::F64 == 1.0 / 3.0 && <dec!(1 / 8)>::STR.len() == 5);
static_assert!({ size_of::<Array<u16, nat!(300)>>() } == 600);

pub fn framed(payload: [u8; 4]) -> [u8; 6] {
    Array::new([0x7E]).concat(Array::new(payload)).push(0x7E).into_array()
}

#[cfg(feature = "too-long")]
pub const TOO_LONG: usize = <nat!(Largest + 1)>::USIZE;
