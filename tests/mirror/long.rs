//! Numbers long enough for the faster algorithms, and results at the size limit.

use denary::mirror::{Complex, Dec, Int, MAX_DIGITS, Nat, Ratio, Reason, Sci};
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::Signed;
use proptest::prelude::*;

use crate::strategies::{cases, fraction, natural, nearest, ten_to, via_text};

/// Limbs at the ends of their range make a guessed limb of a quotient too high.
fn edgy() -> impl Strategy<Value = BigInt> {
    let limbs = prop::collection::vec(
        prop::sample::select(&[0, 1, 500_000_000, 999_999_999][..]),
        1..9,
    );
    limbs.prop_map(|limbs| {
        limbs
            .into_iter()
            .fold(BigInt::ZERO, |high, low| high * 1_000_000_000 + low)
    })
}

fn check_pair(a: &BigInt, b: &BigInt) {
    let (x, y) = (via_text::<Nat>(a), via_text::<Nat>(b));
    assert_eq!(&x * &y, via_text(a * b));
    assert_eq!(x.gcd(&y), via_text(a.gcd(b)));
    if b.is_positive() {
        assert_eq!(
            x.checked_div_rem(&y),
            Ok((via_text(a / b), via_text(a % b)))
        );
    }
}

proptest! {
    #![proptest_config(cases(150))]

    #[test]
    fn thousands_of_digits(a in natural(4000), b in natural(3000), shared in natural(300), degree in 2..400_u32) {
        check_pair(&(&a * &shared), &(&b * &shared));
        for degree in [2, 3, degree] {
            let power = a.nth_root(degree).pow(degree);
            for value in [a.clone(), power.clone(), (power - 1_u8).abs()] {
                prop_assert_eq!(via_text::<Nat>(&value).checked_iroot(&degree.into()), Ok(via_text(value.nth_root(degree))));
            }
        }
    }

    #[test]
    fn complex_powers(re in fraction(), im in fraction(), halves in 0..3, count in 0..40_u32) {
        let parts = match halves {
            0 => (re, im),
            1 => (re.round() / BigInt::from(6), im.round() / BigInt::from(2)),
            _ => (BigRational::default(), im),
        };
        let power = num_complex::Complex::new(parts.0.clone(), parts.1.clone()).powu(count);
        let ours = Complex::new(via_text(parts.0), via_text(parts.1)).pow(count as i32);
        prop_assert_eq!(ours.re().to_string(), power.re.to_string());
        prop_assert_eq!(ours.im().to_string(), power.im.to_string());
    }

    #[test]
    fn long_powers_of_figures(figures in 1..99_999_u32, exponent in -900..900_i32) {
        prop_assume!(exponent != 0);
        let ours = via_text::<Sci>(format!("{figures}.")).pow(exponent);
        let place = i64::try_from(ours.checked_exponent().unwrap()).unwrap() - i64::from(figures.ilog10());
        let expected = nearest(&(BigRational::from_integer(figures.into()).pow(exponent) / ten_to(place)));
        prop_assert_eq!(ours, via_text(format!("{expected}e{place}")));
    }
}

proptest! {
    #![proptest_config(cases(20_000))]

    #[test]
    fn limbs_at_their_ends(a in edgy(), b in edgy()) {
        check_pair(&a, &b);
    }
}

#[test]
fn the_last_factorial() {
    let last: BigInt = (1..=25_205).map(BigInt::from).product();
    assert_eq!(
        Nat::from(25_205_u32)
            .checked_factorial()
            .unwrap()
            .to_string(),
        last.to_string()
    );
    assert!(
        last.to_string().len() <= MAX_DIGITS && (last * 25_206_u32).to_string().len() > MAX_DIGITS
    );
    assert_eq!(
        Nat::from(25_206_u32).checked_factorial(),
        Err(Reason::TooLarge)
    );
}

#[test]
fn small_results_of_large_requests() {
    let dec = |text: &str| via_text::<Dec>(text);
    assert_eq!(via_text::<Ratio>("3e99999/7e99999").to_string(), "3/7");
    assert_eq!(Ratio::from(3).checked_round_to(i32::MAX), Ok(3.into()));
    assert_eq!(
        dec("1").checked_div_to(&dec("4"), i32::MAX),
        Ok(dec("0.25"))
    );
    assert_eq!(
        dec("1").checked_div_to(&dec("3"), i32::MAX),
        Err(Reason::TooLarge)
    );
    assert_eq!(
        dec("1").checked_div_to(&dec("0"), i32::MAX),
        Err(Reason::DivisionByZero)
    );
    assert_eq!(dec("6.25").checked_sqrt(i32::MAX), Ok(dec("2.5")));
    assert_eq!(
        via_text::<Complex>("0.3+0.4i").checked_abs(i32::MAX),
        Ok(dec("0.5"))
    );
    assert_eq!(
        via_text::<Sci>("1e500000") + via_text::<Sci>("exact(1e99999)"),
        via_text("1e500000")
    );
    // 2^(1/n) is 1 + ln(2)/n + ln(2)²/2n² + …
    assert_eq!(
        dec("2").checked_root(1_000_000_000, 20),
        Ok(dec("1.00000000069314718080"))
    );
    assert_eq!(
        via_text::<Complex>("1/10i")
            .pow(200_000)
            .re()
            .denom()
            .to_string()
            .len(),
        200_001
    );
    assert_eq!(
        via_text::<Sci>("-1.0").checked_pow(&via_text::<Int>("1e9999")),
        Ok(via_text("1.0"))
    );
}
