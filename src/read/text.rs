//! Builds text at compile time, where `format!` is not available.

use super::{Form, Shown, Whole};
use crate::undefined::Reason;

/// Room for two complex numbers of the greatest size, and a message about them.
const CAPACITY: usize = 10_000;

pub struct Text {
    bytes: [u8; CAPACITY],
    length: usize,
    is_cut: bool,
}

/// Fails the build because a number is undefined.
#[track_caller]
#[inline]
pub const fn refuse(reason: Reason) -> ! {
    Text::new().form(Form::Undefined(reason)).fail()
}

/// The first `length` bytes, less any character that they cut in two.
#[inline]
pub const fn prefix(bytes: &[u8], length: usize) -> &str {
    match core::str::from_utf8(bytes.split_at(length).0) {
        Ok(text) => text,
        Err(error) => prefix(bytes, error.valid_up_to()),
    }
}

impl Text {
    #[inline]
    pub const fn new() -> Self {
        Self {
            bytes: [0; CAPACITY],
            length: 0,
            is_cut: false,
        }
    }

    #[inline]
    pub const fn as_str(&self) -> &str {
        prefix(&self.bytes, self.length)
    }

    /// The first `SIZE` bytes of the buffer.
    pub const fn start<const SIZE: usize>(&self) -> [u8; SIZE] {
        *self.bytes.first_chunk().expect("the buffer is longer")
    }

    /// Fails the build if any of the text did not fit.
    #[inline]
    pub const fn uncut(self) -> Self {
        if self.is_cut {
            refuse(Reason::TooLarge)
        }
        self
    }

    #[track_caller]
    #[inline]
    pub const fn fail(mut self) -> ! {
        if self.is_cut {
            const MARK: &str = " (the rest is too long to show)";
            self.length = prefix(&self.bytes, CAPACITY - MARK.len()).len();
            self = self.words(MARK);
        }
        panic!("{}", self.as_str())
    }

    #[inline]
    pub const fn words(mut self, words: &str) -> Self {
        let mut index = 0;
        while index < words.len() {
            self.push(words.as_bytes()[index]);
            index += 1;
        }
        self
    }

    #[inline]
    pub const fn form(self, form: Form) -> Self {
        match form {
            Form::Undefined(reason) => self.words("undefined: ").words(reason.words()),
            Form::Integer(value) => self.pointed(value, 0),
            Form::Decimal(significand, places) => match places.small() {
                Some(places) => self.pointed(significand, places as usize),
                None => refuse(Reason::TooLarge),
            },
            Form::Fraction(numer, denom) => self.pointed(numer, 0).words("/").pointed(denom, 0),
            Form::Measured(figures, exponent) => self
                .pointed(figures, figures.digit_count().saturating_sub(1))
                .words("e")
                .pointed(exponent, 0),
            Form::Complex(Form::Integer(Whole { digits: None, .. }), im) => self.imaginary(*im),
            Form::Complex(re, im @ (Form::Integer(top) | Form::Fraction(top, _)))
                if top.negative =>
            {
                self.form(*re).imaginary(*im)
            }
            Form::Complex(re, im) => self.form(*re).words("+").imaginary(*im),
        }
    }

    #[inline]
    pub const fn shown(mut self, mut rest: Shown) -> Self {
        if let Shown::Number(form) = rest {
            return self.form(form);
        }
        self = self.words("[");
        while let Shown::Cons(first, others) = rest {
            let separator = if matches!(others, Shown::End) {
                ""
            } else {
                ", "
            };
            (self, rest) = (self.form(first).words(separator), *others);
        }
        self.words("]")
    }

    #[inline]
    const fn imaginary(self, part: Form) -> Self {
        match part {
            Form::Integer(unit) if matches!(unit.size, Some(1)) => {
                self.words(if unit.negative { "-i" } else { "i" })
            }
            _ => self.form(part).words("i"),
        }
    }

    #[inline]
    pub const fn count(mut self, count: u128) -> Self {
        if count >= 10 {
            self = self.count(count / 10);
        }
        self.push(b'0' + (count % 10) as u8);
        self
    }

    /// `value`, with a point before its last `places` digits.
    #[inline]
    const fn pointed(mut self, value: Whole, places: usize) -> Self {
        if self.is_cut {
            return self;
        }
        if value.negative {
            self.push(b'-');
        }
        let (start, mut rest, mut written) = (self.length, value.digits, 0);
        while rest.is_some() || written <= places {
            if written == places && places > 0 {
                self.push(b'.');
            }
            let (digit, high) = match rest {
                Some(link) => (link.low, link.high),
                None => (0, None),
            };
            self.push(b'0' + digit);
            (rest, written) = (high, written + 1);
        }
        // The digits came lowest first. If only those fitted, they would read as another number.
        self = self.uncut();
        let (mut left, mut right) = (start, self.length - 1);
        while left < right {
            (self.bytes[left], self.bytes[right]) = (self.bytes[right], self.bytes[left]);
            (left, right) = (left + 1, right - 1);
        }
        self
    }

    #[inline]
    const fn push(&mut self, byte: u8) {
        if self.length < CAPACITY {
            self.bytes[self.length] = byte;
            self.length += 1;
        } else {
            self.is_cut = true;
        }
    }
}
