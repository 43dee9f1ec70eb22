//! Reads a number type as constants: text, integers and floats.
//!
//! The functions are `#[inline]` so that building this crate makes no machine code for them.

mod figures;
pub mod float;
pub mod format;
mod narrow;
mod text;
mod wide;

pub use narrow::{Narrow, append, does_not_fit, signed, unsigned};
pub use text::{Text, prefix, refuse};

use crate::undefined::Reason;

/// A number as data that a `const fn` can read.
#[derive(Clone, Copy)]
pub enum Form {
    Undefined(Reason),
    Integer(Whole),
    /// The significand and the number of places.
    Decimal(Whole, Whole),
    Fraction(Whole, Whole),
    /// The figures and the exponent of the first.
    Measured(Whole, Whole),
    Complex(&'static Form, &'static Form),
}

/// A number or a list, for a message.
#[derive(Clone, Copy)]
pub enum Shown {
    Number(Form),
    Cons(Form, &'static Shown),
    End,
}

#[derive(Clone, Copy)]
pub struct Whole {
    pub negative: bool,
    pub digits: Numeral,
    /// The absolute value, if `u128` holds it.
    pub size: Option<u128>,
}

/// Digits, lowest first. Zero has none.
pub type Numeral = Option<&'static Link>;

pub struct Link {
    pub low: u8,
    pub high: Numeral,
}

impl Whole {
    /// The value, or `None` if it is far from any count of digits or exponent of a float.
    #[inline]
    pub const fn small(self) -> Option<i32> {
        match self.size {
            Some(size @ ..=0xFFFF) if self.negative => Some(-(size as i32)),
            Some(size @ ..=0xFFFF) => Some(size as i32),
            _ => None,
        }
    }

    #[inline]
    pub const fn digit_count(self) -> usize {
        let (mut rest, mut count) = (self.digits, 0);
        while let Some(link) = rest {
            (rest, count) = (link.high, count + 1);
        }
        count
    }
}
