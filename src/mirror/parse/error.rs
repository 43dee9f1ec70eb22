//! What is wrong with some text, and where.

use core::fmt;

use crate::mirror::MAX_DIGITS;

/// Text that is not a number of the kind asked for.
///
/// ```
/// use denary::mirror::{Dec, ParseErrorKind};
///
/// let error = "1,5".parse::<Dec>().unwrap_err();
/// assert_eq!((error.kind(), error.position()), (ParseErrorKind::Comma, 1));
/// ```
#[derive(Clone, Copy, Debug, Eq, Hash, PartialEq)]
pub struct ParseError {
    pub(super) kind: ParseErrorKind,
    pub(super) position: usize,
}

/// The cause of a [`ParseError`], which has an example.
#[derive(Clone, Copy, Debug, Eq, Hash, PartialEq)]
#[non_exhaustive]
pub enum ParseErrorKind {
    /// The text ends where a digit must come.
    MissingDigit,
    /// This character cannot stand here.
    Unexpected(char),
    /// A comma, which could be a decimal point or a group separator.
    Comma,
    /// A space between digits, which could group them or part two numbers.
    Space,
    /// A negative number where a natural was asked for.
    Negative,
    /// A fraction where an integer was asked for.
    NotAnInteger,
    /// A denominator of zero.
    ZeroDenominator,
    /// A mixed number that is not an integer and then a fraction below one.
    BadMixedNumber,
    /// A complex number with two real parts, or two imaginary ones.
    RepeatedPart,
    /// An exponent that would give more than [`MAX_DIGITS`] digits.
    TooLarge,
}

impl ParseError {
    /// The cause. See [`ParseError`] for an example.
    pub fn kind(&self) -> ParseErrorKind {
        self.kind
    }

    /// The byte offset in the text, from zero. See [`ParseError`] for an example.
    pub fn position(&self) -> usize {
        self.position
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        use ParseErrorKind::*;

        write!(formatter, "at position {}: ", self.position)?;
        formatter.write_str(match self.kind {
            Unexpected(found) => return write!(formatter, "unexpected {found:?}"),
            TooLarge => return write!(formatter, "the number would have over {MAX_DIGITS} digits"),
            MissingDigit => "expected a digit, found the end of the text",
            Comma => "a comma is ambiguous; write a decimal point as `.` and group digits with `_`",
            Space => "a space between digits is ambiguous; group digits with `_`",
            Negative => "a natural number cannot be negative",
            NotAnInteger => "expected an integer, found a fraction",
            ZeroDenominator => "the denominator is zero",
            BadMixedNumber => "a mixed number is an integer and then a fraction below one",
            RepeatedPart => "expected one real part and one imaginary part",
        })
    }
}

impl core::error::Error for ParseError {}
