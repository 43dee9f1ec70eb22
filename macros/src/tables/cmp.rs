//! Comparison, with the verdict of the lower digits as a parameter.

use std::cmp::Ordering;

use super::DIGITS;
use super::columns::Family;

pub const FAMILY: Family = Family {
    declarations,
    of_zero,
    of_digit,
};

const PARAMETERS: &str = "<A: Digits, V: Ordering>";

fn declarations() -> String {
    "type Compare<B: Digits, V: Ordering>: Ordering;
     type VersusZero<V: Ordering>: Ordering;"
        .to_owned()
        + &each!(DIGITS, |x| format!("type Versus{x}{PARAMETERS}: Ordering;"))
}

fn of_zero() -> String {
    "type Compare<B: Digits, V: Ordering> = B::VersusZero<V>;
     type VersusZero<V: Ordering> = V;"
        .to_owned()
        + &each!(DIGITS, |x| format!("type Versus{x}{PARAMETERS} = Greater;"))
}

fn of_digit(digit: usize) -> String {
    let entries = each!(DIGITS, |x| {
        let verdict = match x.cmp(&digit) {
            Ordering::Less => "Less",
            Ordering::Equal => "V",
            Ordering::Greater => "Greater",
        };
        format!("type Versus{x}{PARAMETERS} = A::Compare<H, {verdict}>;")
    });
    format!(
        "type Compare<B: Digits, V: Ordering> = B::Versus{digit}<H, V>;
         type VersusZero<V: Ordering> = Less;
         {entries}"
    )
}
