//! Naturals and integers against num-bigint.

use denary::mirror::{ConversionError, Int, MAX_DIGITS, Nat, Reason};
use denary_harness::random::uniform;
use fastrand::Rng;
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{Euclid, Signed, Zero};
use proptest::prelude::*;

use crate::strategies::{cases, integer, natural, via_text};

fn int(value: &BigInt) -> Int {
    via_text(value)
}

fn nat(value: &BigInt) -> Nat {
    via_text(value)
}

proptest! {
    #![proptest_config(cases(100_000))]

    #[test]
    fn sums_differences_and_order(a in integer(45), b in integer(45)) {
        prop_assert_eq!((int(&a) + int(&b)).to_string(), (&a + &b).to_string());
        prop_assert_eq!(int(&a) - int(&b), int(&(&a - &b)));
        prop_assert_eq!(int(&a).cmp(&int(&b)), a.cmp(&b));
    }

    #[test]
    fn products(a in integer(45), b in integer(45)) {
        prop_assert_eq!(int(&a) * int(&b), int(&(a * b)));
    }

    #[test]
    fn quotients_and_remainders(a in integer(45), b in integer(25)) {
        let or_undefined = |operation: fn(&BigInt, &BigInt) -> BigInt| match b.is_zero() {
            true => Err(Reason::DivisionByZero),
            false => Ok(int(&operation(&a, &b))),
        };
        prop_assert_eq!(int(&a).checked_div(&int(&b)), or_undefined(|a, b| a / b));
        prop_assert_eq!(int(&a).checked_rem(&int(&b)), or_undefined(|a, b| a % b));
    }

    #[test]
    fn common_divisors(a in integer(15), b in integer(15), shared in integer(6)) {
        let (a, b) = (a * &shared, b * shared);
        prop_assert_eq!(int(&a).gcd(&int(&b)), nat(&a.gcd(&b)));
    }
}

proptest! {
    #![proptest_config(cases(5_000))]

    #[test]
    fn rounded_quotients(a in integer(20), b in integer(4)) {
        let b = if b.is_zero() { BigInt::from(-2) } else { b };
        let (x, y) = (int(&a), int(&b));
        prop_assert_eq!(x.checked_div_floor(&y), Ok(int(&a.div_floor(&b))));
        prop_assert_eq!(x.checked_div_ceil(&y), Ok(int(&a.div_ceil(&b))));
        prop_assert_eq!(x.checked_div_euclid(&y), Ok(int(&a.div_euclid(&b))));
        prop_assert_eq!(x.checked_rem_euclid(&y), Ok(nat(&a.rem_euclid(&b))));
        let exact = a.is_multiple_of(&b).then(|| int(&(&a / &b)));
        prop_assert_eq!(x.checked_div_exact(&y), exact.ok_or(Reason::Inexact));
        prop_assert_eq!(x.lcm(&y), nat(&a.lcm(&b)));
        let multiple = x.unsigned_abs().checked_next_multiple_of(&y.unsigned_abs());
        prop_assert_eq!(multiple, Ok(nat(&a.abs().next_multiple_of(&b.abs()))));
    }

    #[test]
    fn powers_roots_and_logarithms(a in natural(120), base in natural(4), n in 1..12_u32) {
        prop_assert_eq!(int(&-&base).pow(n), int(&(-&base).pow(n)));
        prop_assert_eq!(nat(&a).isqrt(), nat(&a.sqrt()));
        prop_assert_eq!(nat(&a).checked_iroot(&n.into()), Ok(nat(&a.nth_root(n))));
        let (a, base): (BigInt, BigInt) = (a + 1, base + 2);
        let log = u32::try_from(nat(&a).checked_ilog(&nat(&base)).unwrap()).unwrap();
        prop_assert!(base.pow(log) <= a && a < base.pow(log + 1));
    }

    #[test]
    fn roots_beside_a_perfect_power(root in natural(25), n in 2..7_u32) {
        let power = nat(&root).pow(n) ;
        prop_assert_eq!(power.checked_iroot(&n.into()), Ok(nat(&root)));
        let (below, one) = (power.saturating_sub(&1_u8.into()), 1_u8.into());
        prop_assert_eq!(below.checked_iroot(&n.into()), Ok(nat(&root).saturating_sub(&one)));
    }

    #[test]
    fn bits(a in natural(45), b in natural(45), count in 0..200_u32) {
        prop_assert_eq!(nat(&a) & nat(&b), nat(&(&a & &b)));
        prop_assert_eq!(nat(&a) | nat(&b), nat(&(&a | &b)));
        prop_assert_eq!(nat(&a) ^ nat(&b), nat(&(&a ^ &b)));
        prop_assert_eq!(nat(&a) << Nat::from(count), nat(&(&a << count)));
        prop_assert_eq!(nat(&a) >> Nat::from(count), nat(&(&a >> count)));
        let bits = if a.is_zero() { 0 } else { (&a - 1_u8).bits() };
        prop_assert_eq!(nat(&a).next_power_of_two(), nat(&(BigInt::from(1) << bits)));
    }

    #[test]
    fn other_bases(a in integer(45), radix in 2..=256_u32) {
        let x = int(&a);
        prop_assert_eq!(
            format!("{x:b} {x:#o} {x:+#50x} {x:X} {x:08}"),
            format!("{a:b} {a:#o} {a:+#50x} {a:X} {a:08}")
        );
        prop_assert_eq!(format!("{x:#x}").parse(), Ok(x.clone()));
        let digits = x.unsigned_abs().to_radix_le(radix).unwrap();
        let expected = a.magnitude().to_radix_le(radix).into_iter().map(u32::from);
        prop_assert!(a.is_zero() && digits.is_empty() || expected.eq(digits.iter().copied()));
        prop_assert_eq!(Nat::from_radix_le(&digits, radix), Some(x.unsigned_abs()));
    }

    #[test]
    fn primitives(bits in 0..130_u32, offset in -2..=2, negative: bool) {
        let size: BigInt = (BigInt::from(1) << bits) + offset;
        let a = if negative { -size } else { size };
        macro_rules! narrow {
            ($($primitive:ty)+) => {$(
                let expected = <$primitive>::try_from(&a).map_err(|_| ConversionError::OutOfRange);
                prop_assert_eq!(<$primitive>::try_from(int(&a)), expected);
                prop_assert!(expected.map(Int::from).into_iter().all(|back| back == int(&a)));
            )+};
        }
        narrow!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
    }
}

#[test]
fn ten_thousand_digits() {
    let mut rng = Rng::with_seed(1);
    let (a, b) = (uniform(&mut rng, 10_000), uniform(&mut rng, 5_000));
    let (x, y) = (nat(&a), nat(&b));
    assert_eq!(&x * &x, nat(&(&a * &a)));
    assert_eq!(
        x.checked_div_rem(&y),
        Ok((nat(&(&a / &b)), nat(&(&a % &b))))
    );
    assert_eq!(x.gcd(&y), nat(&a.gcd(&b)));
    assert_eq!(x.isqrt(), nat(&a.sqrt()));
    assert_eq!(x.checked_iroot(&3_u8.into()), Ok(nat(&a.cbrt())));
    assert_eq!(x.checked_ilog(&2_u8.into()), Ok((a.bits() - 1).into()));
    assert_eq!(format!("{x:x}"), format!("{a:x}"));
}

#[test]
fn factorials() {
    for last in [0_u32, 1, 2, 25, 449, 450] {
        let expected: BigUint = (1..=last).product();
        assert_eq!(Nat::from(last).checked_factorial(), Ok(via_text(&expected)));
        // The types hold 449 as the last factorial within their limit.
        assert_eq!(expected.to_string().len() <= 1000, last <= 449);
    }
}

#[test]
fn a_wide_radix() {
    let value: Nat = via_text("1234567890123456789012345678901234567890");
    let digits = vec![1312754386, 1501085485, 57659106, 105448366, 58];
    assert_eq!(value.to_radix_le(1 << 31), Ok(digits));
    assert_eq!(value.to_radix_le(1), Err(Reason::BaseBelowTwo));
    assert_eq!(Nat::from_radix_le(&[2], 2), None);
}

#[test]
fn absurd_results_are_refused() {
    let (huge, one) = (Nat::from(999_999_999_u32), Nat::from(1_u8));
    assert_eq!(Nat::from(9_u8).checked_pow(&huge), Err(Reason::TooLarge));
    assert_eq!(
        Nat::from(10_u8).checked_pow(&MAX_DIGITS.into()),
        Err(Reason::TooLarge)
    );
    assert_eq!(one.checked_shl(&huge), Err(Reason::TooLarge));
    assert_eq!(huge.checked_factorial(), Err(Reason::TooLarge));
    assert_eq!(one.checked_pow(&huge), Ok(one.clone()));
    assert_eq!(huge.checked_iroot(&huge), Ok(one));
    assert_eq!(&huge >> &huge, Nat::ZERO);
}

#[test]
#[should_panic = "undefined: a natural number went below zero"]
fn an_operator_panics_with_the_reason() {
    let _ = Nat::from(3_u8) - Nat::from(5_u8);
}
