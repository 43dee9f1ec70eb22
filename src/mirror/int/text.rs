//! Parsing. `nat/text.rs` prints both kinds of integer.

use core::str::FromStr;

use super::Int;
use crate::mirror::{Dec, ParseError, ParseErrorKind};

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
