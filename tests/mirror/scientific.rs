//! Significant figures, against exact arithmetic in num-rational.

use bigdecimal::BigDecimal;
use denary::mirror::Sci;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Signed;
use proptest::prelude::*;

use crate::strategies::*;

#[derive(Debug)]
struct Operand {
    mirror: Sci,
    value: BigRational,
    /// The figures and the last place, which an exact number lacks.
    precision: Option<(i64, i64)>,
}

fn operand(is_exact: bool) -> impl Strategy<Value = Operand> {
    (natural(6), any::<bool>(), -8..8_i64).prop_map(move |(size, negative, place)| {
        let size: BigInt = size + 1;
        let precision = (!is_exact).then(|| (size.to_string().len() as i64, place));
        let digits = if negative { -size } else { size };
        let text = format!("{digits}e{place}");
        let mirror = via_text(if is_exact {
            format!("exact({text})")
        } else {
            text
        });
        Operand {
            mirror,
            value: ten_to(place) * digits,
            precision,
        }
    })
}

fn at_place(value: &BigRational, place: i64) -> Sci {
    via_text(format!("{}e{place}", nearest(&(value / ten_to(place)))))
}

/// Rounds at the finest place that leaves no more than `figures` digits.
fn to_figures(value: &BigRational, figures: i64) -> Sci {
    let (top, bottom) = (
        value.numer().to_string().len(),
        value.denom().to_string().len(),
    );
    let fits =
        |place: &i64| nearest(&(value / ten_to(*place))).abs() < ten_to(figures).to_integer();
    at_place(
        value,
        (top as i64 - bottom as i64 - figures - 3..)
            .find(fits)
            .unwrap(),
    )
}

proptest! {
    #![proptest_config(cases(5_000))]

    #[test]
    fn two_operands(a in operand(false), b in any::<bool>().prop_flat_map(operand), swap: bool) {
        let (a, b) = if swap { (b, a) } else { (a, b) };
        let precisions = || a.precision.into_iter().chain(b.precision);
        let figures = precisions().map(|(figures, _)| figures).min().unwrap();
        let place = precisions().map(|(_, place)| place).max().unwrap();
        prop_assert_eq!(&a.mirror + &b.mirror, at_place(&(&a.value + &b.value), place));
        prop_assert_eq!(&a.mirror - &b.mirror, at_place(&(&a.value - &b.value), place));
        prop_assert_eq!(&a.mirror * &b.mirror, to_figures(&(&a.value * &b.value), figures));
        prop_assert_eq!(&a.mirror / &b.mirror, to_figures(&(&a.value / &b.value), figures));
        prop_assert_eq!(a.mirror.cmp_value(&b.mirror), a.value.cmp(&b.value));
    }

    #[test]
    fn one_operand(a in operand(false), count in 1..6_i32) {
        let (Operand { mirror: x, value, .. }, (figures, _)) = (&a, a.precision.unwrap());
        prop_assert_eq!(x.pow(count), to_figures(&value.pow(count), figures));
        prop_assert_eq!(x.pow(-count), to_figures(&value.pow(-count), figures));
        prop_assert_eq!(x.checked_sig(count as u32), Ok(to_figures(value, count.into())));
        prop_assert_eq!(x.checked_floor(), Ok(via_text(value.floor())));
        prop_assert_eq!(x.checked_ceil(), Ok(via_text(value.ceil())));
        prop_assert_eq!(x.checked_round(), Ok(via_text(value.round())));

        let root = x.abs().checked_sqrt().unwrap();
        prop_assert_eq!(root.checked_figures(), x.checked_figures());
        let root: BigDecimal = via_text(root);
        let unit = ten_to(-root.fractional_digit_count());
        prop_assert!(is_rounded_root(&as_fraction(&root), &value.abs(), 2, &unit));
    }
}

#[test]
fn zeros_follow_the_documented_rules() {
    let sci = |text: &str| via_text::<Sci>(text);
    assert_eq!(sci("1.23") - sci("1.23"), sci("0e-2"));
    assert_eq!(sci("0.00") * sci("2.5e3"), sci("0e1"));
    assert_eq!(sci("0.00") / sci("2.5e3"), sci("0e-5"));
    assert_eq!(sci("0") * sci("2.5e3"), sci("0"));
    assert_eq!(sci("0.00").checked_figures(), Ok(1_u8.into()));
}
