//! Printing and parsing.

use alloc::string::String;
use core::str::FromStr;

use super::Int;
use crate::mirror::{Dec, ParseError, ParseErrorKind};

impl Int {
    pub(in crate::mirror) fn text(&self) -> String {
        String::from(if self.negative { "-" } else { "" }) + &self.size.text()
    }
}

/// Reads what [`Dec`] reads, if it is an integer: `-12`, `1_000`, `0xFF`, `6e23`.
impl FromStr for Int {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        let mark = text.find(['.', 'e', 'E']).unwrap_or(0);
        text.parse::<Dec>()?
            .try_into()
            .map_err(|_| ParseErrorKind::NotAnInteger.at(mark))
    }
}
