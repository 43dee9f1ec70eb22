use core::ops::Mul;

use denary::const_exprs;

struct Bits<const N: usize>(u64);

#[const_exprs]
impl<const A: usize, const B: usize> Mul<Bits<B>> for Bits<A> {
    type Output = Bits<{ A + B }>;

    fn mul(self, other: Bits<B>) -> Self::Output {
        Bits(self.0 * other.0)
    }
}

#[const_exprs]
fn pop<const N: usize>(_: [u8; N]) -> [u8; N - 1] {
    [0; N - 1]
}

#[const_exprs]
fn frame<const W: usize, const H: usize>(_: Bits<W>, _: Bits<H>) -> [u8; W * H] {
    [0; W * H]
}

struct Level<const L: u8>;

#[const_exprs]
fn scaled<const L: u8, const BY: u8>(_: Level<L>, _: Level<BY>) -> Level<{ L * 2 / BY }> {
    Level
}

#[const_exprs]
fn mask<const S: usize>(_: Bits<S>) -> Bits<{ (1 << S) / S.pow(S as u32) }> {
    Bits(0)
}

fn main() {
    let _: Bits<11> = Bits::<3>(5) * Bits::<9>(2);
    pop([]);
    frame(Bits::<1280>(0), Bits::<720>(0));
    pop([0; 5000]);
    scaled(Level::<200>, Level::<4>);
    scaled(Level::<100>, Level::<0>);
    mask(Bits::<64>(0));
    mask(Bits::<63>(0));
}
