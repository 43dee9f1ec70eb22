//! Reads a number type as constants: text, integers and floats.
//!
//! The functions are `#[inline]` so that building this crate makes no machine code for them.

mod figures;
pub mod float;
pub mod format;
mod narrow;
mod text;
mod wide;

use core::fmt;
use core::marker::PhantomData;

use format::Notation;
pub use narrow::{does_not_fit, signed, unsigned};
pub use text::{Text, refuse};

use crate::Number;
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

#[derive(Clone, Copy)]
pub struct Whole {
    pub negative: bool,
    pub digits: Numeral,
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
        match self.size() {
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

/// The text of `N`. An array's length cannot depend on `N`, so the text is copied into arrays of a
/// few sizes, and only the smallest that holds it reaches the binary.
pub struct Spelling<N>(PhantomData<N>);

impl<N: Number> Spelling<N> {
    const FULL: &'static Text = &Text::new().form(N::NUMBER_FORM).uncut();
    const SHORT: &'static [u8; 8] = &Self::FULL.start();
    const MEDIUM: &'static [u8; 32] = &Self::FULL.start();
    const LONG: &'static [u8; 128] = &Self::FULL.start();

    pub const TEXT: &'static str = match Self::FULL.as_str().len() {
        length @ 0..=8 => text::prefix(Self::SHORT, length),
        length @ 9..=32 => text::prefix(Self::MEDIUM, length),
        length @ 33..=128 => text::prefix(Self::LONG, length),
        _ => Self::FULL.as_str(),
    };
}

pub fn plain<N: Number>(formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
    print::<N>(Notation::Plain, formatter)
}

pub fn exponent<N: Number, const LETTER: char>(formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
    print::<N>(Notation::Exponent(LETTER), formatter)
}

fn print<N: Number>(notation: Notation, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
    match N::NUMBER_FORM {
        Form::Undefined(_) => format::words(Spelling::<N>::TEXT, fmt::Alignment::Right, formatter),
        _ => format::number(Spelling::<N>::TEXT, notation, formatter),
    }
}
