//! Decimals against bigdecimal, fractions against num-rational, and complex numbers against
//! num-complex.

use bigdecimal::{BigDecimal, RoundingMode};
use denary::mirror::{Complex, Dec, Ratio, Reason};
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{Signed, Zero};
use proptest::prelude::*;

use crate::strategies::*;

type Oracle = num_complex::Complex<BigRational>;

fn dec(value: &BigDecimal) -> Dec {
    via_text(value)
}

fn ratio(value: &BigRational) -> Ratio {
    via_text(value)
}

fn complex(value: &Oracle) -> Complex {
    Complex::new(ratio(&value.re), ratio(&value.im))
}

fn exactly(value: Dec) -> BigRational {
    as_fraction(&via_text(value))
}

fn any_complex() -> impl Strategy<Value = Oracle> {
    (fraction(), fraction()).prop_map(|(re, im)| Oracle::new(re, im))
}

proptest! {
    #![proptest_config(cases(10_000))]

    #[test]
    fn decimal_arithmetic(a in decimal(), b in decimal()) {
        prop_assert_eq!((dec(&a) + dec(&b)).to_string(), (&a + &b).normalized().to_plain_string());
        prop_assert_eq!(dec(&a) - dec(&b), dec(&(&a - &b)));
        prop_assert_eq!(dec(&a) * dec(&b), dec(&(&a * &b)));
        prop_assert_eq!(dec(&a).cmp(&dec(&b)), a.cmp(&b));
        prop_assert_eq!(dec(&a).pow(3), dec(&a.cube()));
        prop_assert_eq!(dec(&a).abs(), dec(&a.abs()));
    }

    #[test]
    fn decimal_quotients(a in decimal(), b in decimal(), places in -3..12_i32) {
        if b.is_zero() {
            prop_assert_eq!(dec(&a).checked_div(&dec(&b)), Err(Reason::DivisionByZero));
            return Ok(());
        }
        let quotient = as_fraction(&a) / as_fraction(&b);
        let ends = BigInt::from(10).pow(60).is_multiple_of(quotient.denom());
        let exact = ends.then(|| quotient.clone()).ok_or(Reason::Inexact);
        prop_assert_eq!(dec(&a).checked_div(&dec(&b)).map(exactly), exact);
        let rounded = BigDecimal::new(nearest(&(quotient * ten_to(places.into()))), places.into());
        prop_assert_eq!(dec(&a).checked_div_to(&dec(&b), places), Ok(dec(&rounded)));
        prop_assert_eq!(dec(&a) % dec(&b), dec(&(a % b)));
    }

    #[test]
    fn decimal_rounding(digits in integer(6), last in 4..7, scale in 0..6_i64, places in -3..6_i32) {
        let a = BigDecimal::new(digits * 10 + last, scale);
        let by = |places: i32, mode| dec(&a.with_scale_round(places.into(), mode));
        let x = dec(&a);
        prop_assert_eq!(Dec::from(x.floor()), by(0, RoundingMode::Floor));
        prop_assert_eq!(Dec::from(x.ceil()), by(0, RoundingMode::Ceiling));
        prop_assert_eq!(Dec::from(x.trunc()), by(0, RoundingMode::Down));
        prop_assert_eq!(Dec::from(x.round()), by(0, RoundingMode::HalfUp));
        prop_assert_eq!(Dec::from(x.round_ties_even()), by(0, RoundingMode::HalfEven));
        prop_assert_eq!(x.checked_round_to(places), Ok(by(places, RoundingMode::HalfUp)));
        prop_assert_eq!(x.checked_round_ties_even_to(places), Ok(by(places, RoundingMode::HalfEven)));
        // As with a float, the sign stays when the digits round to zero.
        let two_places = a.abs().with_scale_round(2, RoundingMode::HalfEven).to_plain_string();
        let sign = if x < Dec::default() { "-" } else { "" };
        prop_assert_eq!(format!("{x:.2}"), format!("{sign}{two_places}"));
    }

    #[test]
    fn decimal_roots(a in decimal(), root in -99..99, is_tie: bool, degree in 1..5_i32, places in -1..8_i32) {
        let tie = BigDecimal::new(BigInt::from(root * 10 + 5).pow(degree as u32), ((places + 1) * degree).into());
        let a = if is_tie { tie } else { a };
        match dec(&a).checked_root(degree as u32, places) {
            Ok(root) => {
                let unit = ten_to((-places).into());
                prop_assert!(is_rounded_root(&exactly(root), &as_fraction(&a), degree, &unit));
                prop_assert!(degree % 2 == 1 || !a.is_negative());
            }
            Err(reason) => {
                prop_assert!(reason == Reason::EvenRootOfNegative && degree % 2 == 0 && a.is_negative());
            }
        }
    }

    #[test]
    fn fraction_arithmetic(a in fraction(), b in fraction(), exponent in -4..5) {
        prop_assert_eq!((ratio(&a) + ratio(&b)).to_string(), (&a + &b).to_string());
        prop_assert_eq!((ratio(&a) - ratio(&b)).to_string(), (&a - &b).to_string());
        prop_assert_eq!((ratio(&a) * ratio(&b)).to_string(), (&a * &b).to_string());
        prop_assert_eq!(ratio(&a).cmp(&ratio(&b)), a.cmp(&b));
        if !b.is_zero() {
            prop_assert_eq!((ratio(&a) / ratio(&b)).to_string(), (&a / &b).to_string());
            prop_assert_eq!((ratio(&a) % ratio(&b)).to_string(), (&a % &b).to_string());
            prop_assert_eq!(ratio(&b).pow(exponent), ratio(&b.pow(exponent)));
        }
    }

    #[test]
    fn fraction_rounding(numer in integer(4), denom in 1..17_i32, places in -2..4_i32) {
        let a = BigRational::new(numer, denom.into());
        let (x, scale) = (ratio(&a), ten_to(places.into()));
        prop_assert_eq!(x.floor(), via_text(a.floor()));
        prop_assert_eq!(x.ceil(), via_text(a.ceil()));
        prop_assert_eq!(x.trunc(), via_text(a.trunc()));
        prop_assert_eq!(x.round(), via_text(a.round()));
        prop_assert_eq!(x.fract(), ratio(&a.fract()));
        prop_assert_eq!(x.round_ties_even(), via_text(nearest(&a)));
        prop_assert_eq!(x.checked_round_to(places), Ok(ratio(&((&a * &scale).round() / &scale))));
        prop_assert_eq!(x.checked_to_dec(places).map(exactly), Ok(scale.recip() * nearest(&(a * scale))));
    }
}

proptest! {
    #![proptest_config(cases(1_000))]

    #[test]
    fn complex_arithmetic(a in any_complex(), b in any_complex(), small in -3..4_i32) {
        let (x, y) = (complex(&a), complex(&b));
        prop_assert_eq!(&x + &y, complex(&(&a + &b)));
        prop_assert_eq!(&x - &y, complex(&(&a - &b)));
        prop_assert_eq!(&x * &y, complex(&(&a * &b)));
        prop_assert_eq!(x.conj(), complex(&a.conj()));
        let size = exactly(x.checked_abs(small).unwrap());
        prop_assert!(is_rounded_root(&size, &a.norm_sqr(), 2, &ten_to((-small).into())));
        if b.is_zero() {
            prop_assert_eq!(x.checked_div(&y), Err(Reason::DivisionByZero));
        } else {
            prop_assert_eq!(&x / &y, complex(&(&a / &b)));
            prop_assert_eq!(y.pow(small), complex(&b.powi(small)));
        }
    }
}
