//! Parsing and printing.

use std::fmt::Display;
use std::str::FromStr;

use denary::mirror::{Complex, Dec, Int, Nat, ParseError, ParseErrorKind, Ratio, Reason, Sci};
use proptest::prelude::*;

use crate::strategies::{cases, decimal, fraction, integer, via_text};

fn read<T: FromStr<Err = ParseError> + Display>(text: &str) -> String {
    text.parse::<T>()
        .map_or_else(|error| error.to_string(), |value| value.to_string())
}

#[test]
fn numbers_as_people_type_them() {
    assert_eq!(read::<Nat>(" +1_000\r\n"), "1000");
    assert_eq!(read::<Nat>("007"), "7");
    assert_eq!(read::<Int>("-0XfF"), "-255");
    assert_eq!(read::<Int>("\u{2212}6.02E3"), "-6020");
    assert_eq!(read::<Int>("-0"), "0");
    assert_eq!(read::<Dec>(".5"), "0.5");
    assert_eq!(read::<Dec>("2."), "2");
    assert_eq!(read::<Dec>("-12.50e-3"), "-0.0125");
    assert_eq!(read::<Ratio>("14 / 4"), "7/2");
    assert_eq!(read::<Ratio>("-3 1/2"), "-7/2");
    assert_eq!(read::<Ratio>("0.0254"), "127/5000");
    assert_eq!(read::<Sci>("0.0240E+5"), "2.40e3");
    assert_eq!(read::<Sci>("1200"), "1200");
    assert_eq!(read::<Complex>(" 1 - 2i "), "1-2i");
    assert_eq!(read::<Complex>("-i+.5"), "1/2-i");
    assert_eq!(read::<Complex>("1e-1+1e+1i"), "1/10+10i");
}

#[test]
fn bad_text_gets_its_cause_and_position() {
    let comma = "a comma is ambiguous; write a decimal point as `.` and group digits with `_`";
    let space = "a space between digits is ambiguous; group digits with `_`";
    let missing = "expected a digit, found the end of the text";
    let mixed = "a mixed number is an integer and then a fraction below one";
    for (message, position, cause) in [
        (read::<Dec>("1,5"), 1, comma),
        (read::<Complex>("1+2,5i"), 3, comma),
        (read::<Nat>("1 000"), 1, space),
        (read::<Ratio>("1 000"), 1, space),
        (read::<Nat>(""), 0, missing),
        (read::<Dec>("1e"), 2, missing),
        (read::<Int>("0x"), 2, missing),
        (read::<Int>("12é"), 2, "unexpected 'é'"),
        (read::<Dec>("1.2.3"), 3, "unexpected '.'"),
        (read::<Int>("--1"), 1, "unexpected '-'"),
        (read::<Sci>("exact(1"), 5, "unexpected '('"),
        (read::<Nat>(" -1"), 1, "a natural number cannot be negative"),
        (
            read::<Int>("12.5"),
            2,
            "expected an integer, found a fraction",
        ),
        (read::<Ratio>("1/0"), 2, "the denominator is zero"),
        (read::<Ratio>("3 5/2"), 0, mixed),
        (read::<Ratio>("3.5 1/2"), 0, mixed),
        (
            read::<Complex>("1+2"),
            2,
            "expected one real part and one imaginary part",
        ),
        (
            read::<Nat>("1e999999999"),
            0,
            "the number would have over 100000 digits",
        ),
    ] {
        assert_eq!(message, format!("at position {position}: {cause}"));
    }
}

#[test]
fn engineering_notation_keeps_the_figures() {
    for (text, expected) in [
        ("2.40e4", "24.0e3"),
        ("2e4", "0.02e6"),
        ("-1.5e-1", "-0.15e0"),
        ("0e-2", "0.00e0"),
    ] {
        assert_eq!(via_text::<Sci>(text).to_engineering_string(), expected);
    }
    assert_eq!(via_text::<Dec>("20000").to_engineering_string(), "20e3");
}

#[test]
fn the_value_of_a_number_type() {
    use denary::{complex, dec, int, nat, ratio, sci};

    assert_eq!(Nat::of::<nat!(pow(2, 70))>(), Ok(Nat::from(1_u128 << 70)));
    assert_eq!(Int::of::<int!(-7)>(), Ok(Int::from(-7)));
    assert_eq!(Dec::of::<dec!(-0.025)>(), Ok(via_text("-0.025")));
    assert_eq!(Ratio::of::<dec!(0.5)>(), Ok(via_text("1/2")));
    assert_eq!(
        Complex::of::<complex!(1 / 2 - 3i)>(),
        Ok(via_text("1/2-3i"))
    );
    assert_eq!(Sci::of::<sci!(2.40e300)>(), Ok(via_text("2.40e300")));
    assert_eq!(Ratio::of::<ratio!(1 / 0)>(), Err(Reason::DivisionByZero));
}

proptest! {
    #![proptest_config(cases(3_000))]

    #[test]
    fn printing_then_parsing_gives_the_same_value(
        a in decimal(), b in fraction(), c in fraction(), digits in integer(6), place in -9..9,
    ) {
        let dec: Dec = via_text(a);
        for text in [dec.to_string(), format!("{dec:e}"), dec.to_engineering_string()] {
            prop_assert_eq!(text.parse(), Ok(dec.clone()));
        }
        let ratio: Ratio = via_text(b);
        prop_assert_eq!(ratio.to_mixed_string().parse(), Ok(ratio.clone()));
        let complex = Complex::new(ratio, via_text(c));
        prop_assert_eq!(complex.to_string().parse(), Ok(complex));
        for sci in [Sci::from(dec), via_text(format!("{digits}e{place}"))] {
            prop_assert_eq!(sci.to_engineering_string().parse(), Ok(sci.clone()));
            prop_assert_eq!(sci.to_string().parse(), Ok(sci));
        }
    }
}

proptest! {
    #![proptest_config(cases(50_000))]

    /// Any text either is refused at a position inside it, or is a value that prints and reads back.
    #[test]
    fn fuzzed_text(text in r"([0-9]|[-+./_, ieExb)é−\x00]|e[0-9]{10,30}|exact\(){0,8}") {
        macro_rules! each_kind {
            ($($kind:ident)+) => {$(match text.parse::<$kind>() {
                Ok(value) => prop_assert_eq!(value.to_string().parse(), Ok(value)),
                Err(error) => prop_assert!(text.is_char_boundary(error.position())),
            })+};
        }
        each_kind!(Nat Int Dec Ratio Complex Sci);
    }
}

#[test]
fn a_numerator_with_a_leading_zero_is_no_mixed_number() {
    for text in ["1 000/3", "1 001/3", "12 05/7", "1 0_1/3"] {
        let space = (ParseErrorKind::Space, text.find(' ').unwrap());
        let errors = [
            text.parse::<Ratio>().unwrap_err(),
            text.parse::<Complex>().unwrap_err(),
            format!("{text}i").parse::<Complex>().unwrap_err(),
        ];
        assert_eq!(
            errors.map(|error| (error.kind(), error.position())),
            [space; 3]
        );
    }
    assert_eq!("1 100/301".parse::<Ratio>(), "401/301".parse());
}

#[test]
fn a_byte_order_mark_is_passed_over() {
    assert_eq!("\u{feff}12".parse::<Nat>(), Ok(12_u8.into()));
    assert_eq!("\u{feff} -12".parse::<Int>(), Ok((-12).into()));
    assert_eq!("\u{feff}1.5".parse::<Dec>(), "1.5".parse());
    assert_eq!("\u{feff}1 1/2".parse::<Ratio>(), "3/2".parse());
    assert_eq!("\u{feff}2.40e3".parse::<Sci>(), "2.40e3".parse());
    assert_eq!("\u{feff}1-2i".parse::<Complex>(), "1-2i".parse());
    assert!("1\u{feff}".parse::<Nat>().is_err());
}
