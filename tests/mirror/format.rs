//! Format flags: against the standard library, between types and mirror, and read back.

use std::fmt::{Debug, Display, LowerExp, UpperExp};
use std::str::FromStr;

use denary::mirror::{Complex, Dec, Int, Nat, Ratio, Reason, Sci};
use denary::{complex, dec, int, nat, ratio, sci};
use proptest::prelude::*;

use crate::strategies::{cases, decimal, fraction, integer, via_text};

trait Printable: Display + LowerExp + UpperExp {}

impl<T: Display + LowerExp + UpperExp> Printable for T {}

macro_rules! each_flag {
    ($value:ident, $width:ident, $($rest:literal),+) => {
        each_flag!(@ $value, $width, [$($rest),+], "", "+", "*<", "*^+", "*>", "0", "+0", "*<0", "#").concat()
    };
    (@ $value:ident, $width:ident, $rests:tt, $($flags:literal),+) => {
        [$(each_flag!(@@ $value, $width, $flags, $rests)),+]
    };
    (@@ $value:ident, $width:ident, $flags:literal, [$($rest:literal),+]) => {
        vec![$(format!(concat!("{0:", $flags, "1$", $rest, "}"), $value, $width)),+]
    };
}

fn in_full(value: impl Printable, width: usize) -> Vec<String> {
    each_flag!(value, width, "", "e", "E")
}

fn rounded(value: impl Printable, width: usize) -> Vec<String> {
    each_flag!(
        value, width, ".0", ".1", ".2", ".12", ".0e", ".1e", ".2E", ".12e"
    )
}

fn assert_alike(ours: impl Printable + Clone, theirs: impl Printable + Clone) {
    for width in [0, 2, 3, 21] {
        assert_eq!(in_full(ours.clone(), width), in_full(theirs.clone(), width));
        assert_eq!(rounded(ours.clone(), width), rounded(theirs.clone(), width));
    }
}

fn assert_reads_back<T: Printable + Clone + Debug + PartialEq + FromStr<Err: Debug>>(
    value: T,
    width: usize,
) {
    for text in in_full(value.clone(), width) {
        assert_eq!(via_text::<T>(text.trim_matches('*')), value, "{text}");
    }
}

#[test]
fn types_print_as_the_mirror_does() {
    macro_rules! alike {
        ($kind:ident: $($number:ty),+) => {$(assert_alike(<$number>::default(), $kind::of::<$number>().unwrap());)+};
    }
    alike!(Nat: nat!(0), nat!(1250));
    alike!(Int: int!(-9996));
    alike!(Dec: dec!(3.14159), dec!(-0.0025), dec!(99.95));
    alike!(Ratio: ratio!(-7 / 2), ratio!(12));
    alike!(Complex: complex!(i), complex!(-i), complex!(1 / 2 - i), complex!(-10 + 125i));
    alike!(Sci: sci!(2.40e3), sci!(-9.96e-1), sci!(0e-2));
}

#[test]
fn known_texts() {
    let sci = |text: &str| via_text::<Sci>(text);
    assert_eq!(format!("{:03}", <complex!(i)>::default()), "01i");
    assert_eq!(format!("{:.2}", <dec!(3.14159)>::default()), "3.14");
    assert_eq!(format!("{:.2e}", via_text::<Dec>("1234.5")), "1.23e3");
    assert_eq!(
        format!("{:e}", via_text::<Complex>("1/30-i")),
        "1e0/3e1-1e0i"
    );
    assert_eq!(
        format!("{0:+} {0:.1} {0:014}", sci("exact(-0.25)")),
        "exact(-0.25) -0.2 exact(-000.25)"
    );
    assert_eq!(
        format!("{0} {0:e} {0:.1e}", sci("1200")),
        "1200 exact(1.2e3) 1.2e3"
    );
    for (exponent, next) in [
        ("-1", "0"),
        ("-100", "-99"),
        ("-20", "-19"),
        ("0", "1"),
        ("1299", "1300"),
    ] {
        assert_eq!(
            format!("{:.1}", sci(&format!("9.96e{exponent}"))),
            format!("1.0e{next}")
        );
    }
    let nines = sci(&format!("9.5e{}", "9".repeat(50)));
    assert_eq!(format!("{nines:.0}"), format!("1e1{}", "0".repeat(50)));
}

#[test]
fn words_are_never_cut_or_signed() {
    assert_eq!(
        format!("{:+.2}", <nat!(1 / 0)>::default()),
        "undefined: division by zero"
    );
    assert_eq!(
        format!("{:17.2}", Reason::DivisionByZero),
        "division by zero "
    );
}

proptest! {
    #![proptest_config(cases(500))]

    /// A float with few bits prints its exact value, so its rounding is the one to match.
    #[test]
    fn decimals_print_as_floats_do(top in -99_999..99_999, halvings in 0..9) {
        let float = f64::from(top) / f64::from(1 << halvings);
        assert_alike(Dec::try_from(float).unwrap(), float);
    }

    #[test]
    fn integers_print_as_primitives_do(value in integer(9), width in 0..15_usize) {
        let (ours, primitive) = (via_text::<Int>(&value), via_text::<i64>(&value));
        prop_assert_eq!(in_full(&ours, width), in_full(primitive, width));
        prop_assert_eq!(format!("{ours:.2} {ours:.3e}"), format!("{primitive} {:.3e}", primitive as f64));
    }

    #[test]
    fn text_with_no_precision_reads_back(
        a in decimal(), b in fraction(), small in [-1..=1, -1..=1], digits in integer(6), place in -9..9, width in 0..40_usize,
    ) {
        let (dec, ratio) = (via_text::<Dec>(a), via_text::<Ratio>(b));
        let [re, im] = small.map(Ratio::from);
        assert_reads_back(via_text::<Int>(&digits).unsigned_abs(), width);
        assert_reads_back(via_text::<Int>(&digits), width);
        assert_reads_back(via_text::<Sci>(format!("{digits}e{place}")), width);
        assert_reads_back(Sci::from(dec.clone()), width);
        assert_reads_back(Complex::new(re * &ratio, im), width);
        assert_reads_back(Complex::new(dec.clone().into(), ratio.clone()), width);
        assert_reads_back(dec, width);
        assert_reads_back(ratio, width);
    }
}
