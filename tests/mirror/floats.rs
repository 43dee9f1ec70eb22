//! Conversions with floats, against `str::parse` and num-rational.

use denary::mirror::{ConversionError, Dec, Ratio, Sci};
use num_rational::BigRational;
use num_traits::{ToPrimitive, Zero};
use proptest::prelude::*;

use crate::strategies::{cases, fraction, integer, via_text};

proptest! {
    #![proptest_config(cases(3_000))]

    #[test]
    fn decimals_round_as_parsing_does(digits in integer(25), wide in -350..320, narrow in -70..45) {
        let text = format!("{digits}e{wide}");
        let expected = Some(via_text(&text)).filter(|x: &f64| x.is_finite() && (*x != 0.0 || digits.is_zero()));
        prop_assert_eq!(via_text::<Sci>(text).to_f64().ok(), expected);
        let text = format!("{digits}e{narrow}");
        let expected = Some(via_text(&text)).filter(|x: &f32| x.is_finite() && (*x != 0.0 || digits.is_zero()));
        prop_assert_eq!(via_text::<Dec>(text).to_f32().ok(), expected);
    }

    #[test]
    fn fractions_round_as_num_rational_does(a in fraction()) {
        prop_assert_eq!(via_text::<Ratio>(&a).to_f64().ok(), a.to_f64());
    }

    #[test]
    fn halfway_goes_to_the_even_neighbour(normal in 1..f32::MAX.to_bits(), subnormal in 1..1_u32 << 23) {
        for bits in [normal, subnormal] {
            let [low, high] = [bits, bits + 1].map(|bits| Dec::try_from(f32::from_bits(bits)).unwrap());
            let middle = (low + high) / Dec::from(2);
            prop_assert_eq!(middle.to_f32().map(f32::to_bits), Ok(bits + bits % 2));
        }
    }
}

proptest! {
    #![proptest_config(cases(300))]

    #[test]
    fn a_float_converts_exactly_and_comes_back(float: f64) {
        let exact = Ratio::try_from(float).unwrap();
        prop_assert_eq!(exact.to_string(), BigRational::from_float(float).unwrap().to_string());
        prop_assert_eq!(exact.to_f64(), Ok(float));
    }
}

#[test]
fn what_no_float_holds_is_an_error() {
    for text in ["1e309", "2e-324", "1e999999999999", "1e-999999999999"] {
        assert_eq!(
            via_text::<Sci>(text).to_f64(),
            Err(ConversionError::OutOfRange)
        );
    }
    assert_eq!(
        Ratio::try_from(f32::INFINITY),
        Err(ConversionError::NotFinite)
    );
}
