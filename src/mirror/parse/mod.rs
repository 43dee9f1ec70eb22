//! Reads numbers from text. Each kind's `text.rs` puts these pieces together.

mod error;

use alloc::vec::Vec;

pub use error::{ParseError, ParseErrorKind};

use super::{Dec, Int, Nat};

pub(super) type Parsed<T> = Result<T, ParseError>;

pub(super) struct Scanner<'a> {
    text: &'a str,
    pub position: usize,
}

/// `digits × 10^scale`, as it was written.
pub(super) struct Literal {
    pub digits: Int,
    pub scale: Int,
    /// Whether it has a point or an exponent.
    pub measured: bool,
    position: usize,
}

impl ParseErrorKind {
    pub(super) fn at(self, position: usize) -> ParseError {
        let kind = self;
        ParseError { kind, position }
    }
}

impl Literal {
    pub fn value(self) -> Parsed<Dec> {
        Dec::normal(self.digits, self.scale).map_err(|_| ParseErrorKind::TooLarge.at(self.position))
    }
}

impl<'a> Scanner<'a> {
    /// Reads all of `text` with `rule`, allowing spaces around it and a byte order mark before.
    pub fn whole<T>(text: &'a str, rule: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        let mut scanner = Self { text, position: 0 };
        scanner.eat("\u{feff}");
        scanner.spaces();
        let value = rule(&mut scanner)?;
        let end = scanner.position;
        if scanner.spaces() && scanner.sees_digit() {
            return Err(ParseErrorKind::Space.at(end));
        }
        match scanner.rest() {
            "" => Ok(value),
            _ => Err(scanner.unexpected()),
        }
    }

    pub fn rest(&self) -> &'a str {
        &self.text[self.position..]
    }

    pub fn unexpected(&self) -> ParseError {
        let kind = match self.rest().chars().next() {
            None => ParseErrorKind::MissingDigit,
            Some(',') => ParseErrorKind::Comma,
            Some(found) => ParseErrorKind::Unexpected(found),
        };
        kind.at(self.position)
    }

    pub fn eat(&mut self, expected: &str) -> bool {
        let found = self.rest().get(..expected.len());
        let matches = found.is_some_and(|found| found.eq_ignore_ascii_case(expected));
        self.position += if matches { expected.len() } else { 0 };
        matches
    }

    /// Skips white space, and tells whether there was any.
    pub fn spaces(&mut self) -> bool {
        let skipped = self.rest().len() - self.rest().trim_start().len();
        self.position += skipped;
        skipped > 0
    }

    pub fn sees_digit(&self) -> bool {
        self.rest().starts_with(|next: char| next.is_ascii_digit())
    }

    /// Reads a sign if there is one, and tells whether it is a minus.
    pub fn sign(&mut self) -> Option<bool> {
        if self.eat("-") || self.eat("\u{2212}") {
            Some(true)
        } else {
            self.eat("+").then_some(false)
        }
    }

    pub fn signed_literal(&mut self) -> Parsed<Literal> {
        let negative = self.sign().unwrap_or(false);
        self.literal(negative)
    }

    pub fn literal(&mut self, negative: bool) -> Parsed<Literal> {
        let position = self.position;
        let prefixes = [("0x", 16), ("0o", 8), ("0b", 2)];
        let radix = prefixes.into_iter().find(|(prefix, _)| self.eat(prefix));
        let (size, scale, measured) = match radix {
            Some((_, radix)) => (self.natural(radix)?, Int::ZERO, false),
            None => self.decimal()?,
        };
        let digits = Int::new(negative, size);
        Ok(Literal {
            digits,
            scale,
            measured,
            position,
        })
    }

    fn decimal(&mut self) -> Parsed<(Nat, Int, bool)> {
        let whole = self.digits(10);
        let has_point = self.eat(".");
        let fraction = if has_point {
            self.digits(10)
        } else {
            Vec::new()
        };
        if whole.is_empty() && fraction.is_empty() {
            return Err(self.unexpected());
        }
        let mut scale = -Int::from(fraction.len());
        let has_exponent = self.eat("e");
        if has_exponent {
            let negative = self.sign().unwrap_or(false);
            scale += Int::new(negative, self.natural(10)?);
        }
        let size = Nat::from_digits([fraction, whole].concat());
        Ok((size, scale, has_point || has_exponent))
    }

    fn natural(&mut self, radix: u32) -> Parsed<Nat> {
        let digits: Vec<u32> = self.digits(radix).into_iter().map(u32::from).collect();
        let value = Nat::from_radix_le(&digits, radix).filter(|_| !digits.is_empty());
        value.ok_or_else(|| self.unexpected())
    }

    /// A run of digits, lowest first. An `_` may follow any digit.
    fn digits(&mut self, radix: u32) -> Vec<u8> {
        let mut digits = Vec::new();
        for next in self.rest().chars() {
            match next.to_digit(radix) {
                Some(digit) => digits.push(digit as u8),
                None if next == '_' && !digits.is_empty() => {}
                None => break,
            }
            self.position += 1;
        }
        digits.reverse();
        digits
    }
}
