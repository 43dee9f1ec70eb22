//! Seeded random operands, and the bridge to the other libraries.

use std::fmt::{Debug, Display};
use std::str::FromStr;

use bigdecimal::BigDecimal;
use denary_harness::random::signed;
use fastrand::Rng;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Signed;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

pub fn cases(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

pub fn integer(digits: usize) -> impl Strategy<Value = BigInt> + Clone {
    any::<u64>().prop_map(move |seed| signed(&mut Rng::with_seed(seed), digits))
}

pub fn natural(digits: usize) -> impl Strategy<Value = BigInt> + Clone {
    integer(digits).prop_map(|value| value.abs())
}

pub fn decimal() -> impl Strategy<Value = BigDecimal> {
    (integer(12), -3..12_i64).prop_map(|(digits, places)| BigDecimal::new(digits, places))
}

pub fn fraction() -> impl Strategy<Value = BigRational> {
    (integer(9), natural(9)).prop_map(|(numer, denom)| BigRational::new(numer, denom + 1))
}

/// The same number in another library.
pub fn via_text<T: FromStr<Err: Debug>>(value: impl Display) -> T {
    value
        .to_string()
        .parse()
        .expect("both libraries read this notation")
}

pub fn ten_to(exponent: i64) -> BigRational {
    BigRational::from_integer(10.into()).pow(exponent as i32)
}

pub fn as_fraction(value: &BigDecimal) -> BigRational {
    let (digits, places) = value.as_bigint_and_exponent();
    ten_to(-places) * digits
}

/// The nearest integer, with ties to even.
pub fn nearest(value: &BigRational) -> BigInt {
    let is_tie = *value.denom() == BigInt::from(2);
    if is_tie {
        (value / BigInt::from(2)).round().to_integer() * 2
    } else {
        value.round().to_integer()
    }
}

/// Whether `root` is within half a `unit` of the true root of `value`, with a tie going to even.
pub fn is_rounded_root(
    root: &BigRational,
    value: &BigRational,
    degree: i32,
    unit: &BigRational,
) -> bool {
    let half = unit / BigInt::from(2);
    let low = (root.abs() - &half).max(BigRational::default()).pow(degree);
    let high = (root.abs() + half).pow(degree);
    let is_tie = *root != BigRational::default() && low == value.abs() || high == value.abs();
    let is_even = (root / unit / BigInt::from(2)).is_integer();
    (root / unit).is_integer()
        && !(root * value).is_negative()
        && (low..=high).contains(&value.abs())
        && (is_even || !is_tie)
}
