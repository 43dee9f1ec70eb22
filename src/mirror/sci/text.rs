//! Printing and parsing.

use alloc::format;
use alloc::string::String;
use core::str::FromStr;

use super::Sci;
use crate::mirror::dec::{engineering, exponential};
use crate::mirror::parse::{Parsed, Scanner};
use crate::mirror::{ParseError, ParseErrorKind};

impl Sci {
    pub(in crate::mirror) fn text(&self) -> String {
        match self.as_exact() {
            Some(value) => value.text(),
            None => exponential(self.top(), &self.scale()),
        }
    }

    /// The number with an exponent that is a multiple of three, and the same figures: `2e4` is
    /// `0.02e6`. See [`Sci`] for an example.
    pub fn to_engineering_string(&self) -> String {
        match self.as_exact() {
            Some(value) => format!("exact({})", value.to_engineering_string()),
            None => engineering(self.top(), &self.scale(), false),
        }
    }
}

impl Scanner<'_> {
    fn scientific(&mut self) -> Parsed<Sci> {
        let start = self.position;
        let is_marked_exact = self.eat("exact(");
        let literal = self.signed_literal()?;
        if is_marked_exact && !self.eat(")") {
            return Err(match self.rest() {
                "" => ParseErrorKind::Unexpected('(').at(start + "exact".len()),
                _ => self.unexpected(),
            });
        }
        if is_marked_exact || !literal.measured {
            return Ok(literal.value()?.into());
        }
        Ok(Sci::at_place(literal.digits, literal.scale))
    }
}

/// Reads what [`Dec`](crate::mirror::Dec) reads, keeping the figures as `sci!` does, or
/// `exact(0.25)`.
impl FromStr for Sci {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Scanner::whole(text, Scanner::scientific)
    }
}
