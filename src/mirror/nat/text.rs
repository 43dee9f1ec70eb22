//! Printing and parsing.

use alloc::format;
use alloc::string::{String, ToString};
use core::fmt;
use core::str::FromStr;

use super::Nat;
use crate::mirror::{Int, ParseError, ParseErrorKind};

impl Nat {
    pub(in crate::mirror) fn text(&self) -> String {
        let mut highest_first = self.limbs.iter().rev();
        let first = highest_first.next().unwrap_or(&0).to_string();
        highest_first.fold(first, |text, limb| text + &format!("{limb:09}"))
    }

    /// The digits in a base of up to 36, in lower case.
    fn spelled(&self, radix: u32) -> String {
        let symbol = |digit: u32| char::from_digit(digit, radix);
        match radix {
            _ if self.is_zero() => "0".into(),
            _ => self
                .split(radix)
                .into_iter()
                .rev()
                .filter_map(symbol)
                .collect(),
        }
    }
}

macro_rules! radixes {
    ($($style:ident: $radix:literal, $prefix:literal, $case:ident;)+) => {$(
        impl fmt::$style for Nat {
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                formatter.pad_integral(true, $prefix, &self.spelled($radix).$case())
            }
        }

        /// A negative number has a minus sign, in every base.
        impl fmt::$style for Int {
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                let digits = self.size().spelled($radix).$case();
                formatter.pad_integral(!self.is_negative(), $prefix, &digits)
            }
        }
    )+};
}

radixes! {
    Binary: 2, "0b", to_ascii_lowercase;
    Octal: 8, "0o", to_ascii_lowercase;
    LowerHex: 16, "0x", to_ascii_lowercase;
    UpperHex: 16, "0x", to_ascii_uppercase;
}

/// Reads what [`Int`] reads, if it is not negative.
impl FromStr for Nat {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        let sign = text.len() - text.trim_start().len();
        text.parse::<Int>()?
            .try_into()
            .map_err(|_| ParseErrorKind::Negative.at(sign))
    }
}
