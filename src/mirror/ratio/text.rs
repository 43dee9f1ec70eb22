//! Printing and parsing.

use alloc::format;
use alloc::string::{String, ToString};
use core::str::FromStr;

use super::Ratio;
use crate::mirror::parse::{Parsed, Scanner};
use crate::mirror::{ParseError, ParseErrorKind};

impl Ratio {
    pub(in crate::mirror) fn text(&self) -> String {
        if self.denom.is_one() {
            return self.numer.text();
        }
        format!("{}/{}", self.numer, self.denom)
    }

    /// The number as an integer and a fraction, such as `-3 1/2`. See [`Ratio`] for an example.
    pub fn to_mixed_string(&self) -> String {
        let whole = self.trunc();
        if whole.is_zero() || self.denom.is_one() {
            return self.to_string();
        }
        format!("{whole} {}", self.fract().abs())
    }
}

impl Scanner<'_> {
    /// A decimal, a fraction or a mixed number, whose sign the caller has read.
    pub(in crate::mirror) fn ratio(&mut self, negative: bool) -> Parsed<Ratio> {
        let start = self.position;
        let first = self.literal(false)?;
        let (is_integer, end) = (!first.measured, self.position);
        let mut size = Ratio::from(first.value()?);
        if let Some(denom) = self.denominator()? {
            size /= denom;
        } else if self.spaces() && self.sees_digit() {
            // In `1 000/3` the space groups digits. No numerator is written with a leading zero.
            if let [b'0', b'0'..=b'9' | b'_', ..] = self.rest().as_bytes() {
                return Err(ParseErrorKind::Space.at(end));
            }
            let numer = self.literal(false)?;
            let is_integer = is_integer && !numer.measured;
            let denom = self.denominator()?.ok_or(ParseErrorKind::Space.at(end))?;
            let part = Ratio::from(numer.value()?) / denom;
            if !is_integer || part >= Ratio::from(1) {
                return Err(ParseErrorKind::BadMixedNumber.at(start));
            }
            size += part;
        }
        Ok(if negative { -size } else { size })
    }

    fn denominator(&mut self) -> Parsed<Option<Ratio>> {
        if !self.rest().trim_start().starts_with('/') {
            return Ok(None);
        }
        self.spaces();
        self.eat("/");
        self.spaces();
        let start = self.position;
        let denom = self.literal(false)?;
        if denom.digits.is_zero() {
            return Err(ParseErrorKind::ZeroDenominator.at(start));
        }
        Ok(Some(denom.value()?.into()))
    }
}

/// Reads `-7/2`, `-3 1/2`, or what [`Dec`](crate::mirror::Dec) reads.
impl FromStr for Ratio {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Scanner::whole(text, |scanner| {
            let negative = scanner.sign().unwrap_or(false);
            scanner.ratio(negative)
        })
    }
}
