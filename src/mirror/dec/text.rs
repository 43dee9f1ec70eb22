//! Printing and parsing.

use alloc::format;
use alloc::string::{String, ToString};
use core::str::FromStr;

use super::Dec;
use crate::mirror::parse::Scanner;
use crate::mirror::{Int, ParseError};

/// `digits`, with a point before the last `places` of them.
fn pointed(digits: &Int, places: usize) -> String {
    let size = digits.size().to_string();
    let mut text = "0".repeat((places + 1).saturating_sub(size.len())) + &size;
    if places > 0 {
        text.insert(text.len() - places, '.');
    }
    if digits.is_negative() {
        format!("-{text}")
    } else {
        text
    }
}

/// `digits × 10^scale` with one digit before the point.
pub(in crate::mirror) fn exponential(digits: &Int, scale: &Int) -> String {
    let places = digits.size().len().saturating_sub(1);
    format!("{}e{}", pointed(digits, places), scale + Int::from(places))
}

/// `digits × 10^scale` with an exponent that is a multiple of three. Unless `may_pad`, no zero is
/// added after the digits, where it would count as a figure.
pub(in crate::mirror) fn engineering(digits: &Int, scale: &Int, may_pad: bool) -> String {
    let after_first = digits.size().len().saturating_sub(1);
    let excess = (scale + Int::from(after_first)).checked_rem_euclid(&3.into());
    let excess = excess.map_or(0, |excess| excess.saturating_count());
    let (zeros, places) = match after_first.checked_sub(excess) {
        Some(places) => (0, places),
        None if may_pad => (excess - after_first, 0),
        None => (0, after_first + 3 - excess),
    };
    let exponent = scale + Int::from(places) - Int::from(zeros);
    format!("{}e{exponent}", pointed(&digits.padded(zeros), places))
}

impl Dec {
    pub(in crate::mirror) fn text(&self) -> String {
        pointed(&self.significand, self.places)
    }

    /// The number with an exponent that is a multiple of three. See [`Dec`] for an example.
    pub fn to_engineering_string(&self) -> String {
        let (digits, zeros) = self.significand.trimmed();
        engineering(&digits, &(zeros + self.scale()), true)
    }
}

/// Reads `-3.25`, `+.5`, `2.`, `1_000`, `6.02E23` or `0xFF`, with any spaces around it.
impl FromStr for Dec {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Scanner::whole(text, Scanner::signed_literal)?.value()
    }
}
