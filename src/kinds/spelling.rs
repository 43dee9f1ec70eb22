//! A number type as text.

use core::fmt;
use core::marker::PhantomData;

use crate::Number;
use crate::read::format::{self, Notation};
use crate::read::{Form, Text, prefix};

/// The text of `N`. An array's length cannot depend on `N`, so the text is copied into arrays of a
/// few sizes, and only the smallest that holds it reaches the binary.
pub struct Spelling<N>(PhantomData<N>);

impl<N: Number> Spelling<N> {
    const FULL: &'static Text = &Text::new().form(N::NUMBER_AS_FORM).uncut();
    const SHORT: &'static [u8; 8] = &Self::FULL.start();
    const MEDIUM: &'static [u8; 32] = &Self::FULL.start();
    const LONG: &'static [u8; 128] = &Self::FULL.start();

    pub const TEXT: &'static str = match Self::FULL.as_str().len() {
        length @ 0..=8 => prefix(Self::SHORT, length),
        length @ 9..=32 => prefix(Self::MEDIUM, length),
        length @ 33..=128 => prefix(Self::LONG, length),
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
    match N::NUMBER_AS_FORM {
        Form::Undefined(_) => format::words(Spelling::<N>::TEXT, fmt::Alignment::Right, formatter),
        _ => format::number(Spelling::<N>::TEXT, notation, formatter),
    }
}
