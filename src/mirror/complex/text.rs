//! Printing and parsing.

use alloc::format;
use alloc::string::{String, ToString};
use core::str::FromStr;

use super::Complex;
use crate::mirror::parse::{Parsed, Scanner};
use crate::mirror::{ParseError, ParseErrorKind, Ratio};

impl Complex {
    pub(in crate::mirror) fn text(&self) -> String {
        if self.is_real() {
            return self.re.text();
        }
        let re = if self.re.numer().is_zero() {
            "".into()
        } else {
            self.re.to_string()
        };
        let sign = match self.im.numer().is_negative() {
            true => "-",
            false if re.is_empty() => "",
            false => "+",
        };
        let size = self.im.abs().to_string();
        format!("{re}{sign}{}i", if size == "1" { "" } else { &size })
    }
}

impl Scanner<'_> {
    /// A real or imaginary term, and whether it is imaginary.
    fn term(&mut self, negative: bool) -> Parsed<(Ratio, bool)> {
        if self.eat("i") {
            return Ok((if negative { -1 } else { 1 }.into(), true));
        }
        Ok((self.ratio(negative)?, self.eat("i")))
    }

    fn complex(&mut self) -> Parsed<Complex> {
        let negative = self.sign().unwrap_or(false);
        let (first, is_imaginary) = self.term(negative)?;
        let end = self.position;
        self.spaces();
        let second = match self.sign() {
            Some(negative) => {
                self.spaces();
                let start = self.position;
                let (second, also_imaginary) = self.term(negative)?;
                if also_imaginary == is_imaginary {
                    return Err(match self.rest().trim() {
                        "" => ParseErrorKind::RepeatedPart.at(start),
                        _ => self.unexpected(),
                    });
                }
                second
            }
            None => {
                self.position = end;
                Ratio::default()
            }
        };
        Ok(if is_imaginary {
            Complex::new(second, first)
        } else {
            Complex::new(first, second)
        })
    }
}

/// Reads `1-2i`, `1/2 + 3/4i`, `-i`, or what [`Ratio`] reads. The `i` multiplies the whole fraction
/// before it.
impl FromStr for Complex {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Scanner::whole(text, Scanner::complex)
    }
}
