//! Counting digits, with the count so far in the entry's name.

use super::{DIGITS, RADIX, numeral};
use crate::MAX_DIGITS;

/// The most digits above the lowest that any operation leaves to the tables.
const WIDEST: usize = 17;

pub fn max_digits() -> String {
    format!("pub type MaxDigits = {};", numeral(MAX_DIGITS))
}

pub fn declarations() -> String {
    each!(DIGITS, |seen| format!("type Counted{seen}: Digits;"))
        + &each!(0..WIDEST + 1, |room| format!("type Within{room}: Width;"))
}

pub fn of_zero() -> String {
    each!(DIGITS, |seen| format!(
        "type Counted{seen} = {};",
        numeral(seen)
    )) + &each!(0..WIDEST + 1, |room| format!("type Within{room} = Short;"))
}

pub fn of_digit() -> String {
    // No short number gets as far as the last count.
    format!("type Counted{} = Nil; type Within0 = Long;", RADIX - 1)
        + &each!(1..RADIX, |seen| format!(
            "type Counted{} = H::Counted{seen};",
            seen - 1
        ))
        + &each!(0..WIDEST, |room| format!(
            "type Within{} = H::Within{room};",
            room + 1
        ))
}
