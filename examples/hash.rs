//! A hash interface moved over from generic-array, which still serves callers that have not moved.

use denary::prelude::*;
use denary::{ExactInto, arr};
use generic_array::GenericArray;

trait Digest {
    /// Stated once. Code that is generic over `Digest` never repeats it.
    type OutputSize: Nat + Between<nat!(1), nat!(64)>;

    fn digest(data: &[u8]) -> Array<u8, Self::OutputSize>;
}

/// The 32-bit FNV-1a hash.
struct Fnv;

impl Digest for Fnv {
    type OutputSize = nat!(32 / 8);

    fn digest(data: &[u8]) -> Array<u8, Self::OutputSize> {
        let step = |hash: u32, byte: &u8| (hash ^ u32::from(*byte)).wrapping_mul(0x0100_0193);
        data.iter()
            .fold(0x811C_9DC5, step)
            .to_be_bytes()
            .exact_into()
    }
}

/// With generic-array, this needs `Add` and `ArrayLength` bounds here and in every caller.
fn both<A: Digest, B: Digest>(data: &[u8]) -> Array<u8, nat!(A::OutputSize + B::OutputSize)> {
    A::digest(data).concat(B::digest(data))
}

fn hex<N: Nat>(bytes: &Array<u8, N>) -> Array<char, nat!(N * 2)> {
    let digit = |value: u8| char::from(b"0123456789abcdef"[usize::from(value)]);
    let pairs = bytes
        .clone()
        .map(|byte| arr![digit(byte / 16), digit(byte % 16)]);
    pairs.flatten()
}

fn unmoved_caller(tag: &GenericArray<u8, ToTypenum<nat!(8)>>) -> usize {
    tag.len()
}

fn main() {
    let tag = both::<Fnv, Fnv>(b"a");
    let text: String = hex(&tag).into_iter().collect();
    assert_eq!(text, "e40c292ce40c292c");
    println!("{text} ({} bytes)", unmoved_caller((&tag).exact_into()));
}
