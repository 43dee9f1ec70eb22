//! Links only if nothing brings in `std`, whose panic handler would clash, or needs an allocator.

#![no_std]

use denary::prelude::*;

#[unsafe(no_mangle)]
pub extern "C" fn total(seed: u8) -> usize {
    let bytes = Array::<u8, nat!(2 ** 4)>::from_fn(|index| seed ^ index as u8);
    bytes.push(seed).into_iter().map(usize::from).sum::<usize>() + <ratio!(1 / 3)>::STR.len()
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    loop {}
}
