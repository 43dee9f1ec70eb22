//! Seeded operands.

use fastrand::Rng;
use num_bigint::BigInt;

fn from_digits(count: usize, mut digit: impl FnMut() -> u8) -> BigInt {
    let digits = std::iter::repeat_with(&mut digit).skip_while(|&digit| digit == 0);
    digits
        .take(count)
        .fold(BigInt::ZERO, |high, low| high * 10 + low)
}

/// A number of exactly `count` digits, each equally likely.
pub fn uniform(rng: &mut Rng, count: usize) -> BigInt {
    from_digits(count, || rng.u8(0..10))
}

/// A number of up to `most` digits, rich in the 0s and 9s that carries and borrows run through.
pub fn carrying(rng: &mut Rng, most: usize) -> BigInt {
    from_digits(rng.usize(0..=most), || match rng.u8(0..3) {
        0 => 0,
        1 => 9,
        _ => rng.u8(0..10),
    })
}

/// As [`carrying`], of either sign.
pub fn signed(rng: &mut Rng, most: usize) -> BigInt {
    let size = carrying(rng, most);
    if rng.bool() { -size } else { size }
}
