//! Applies a format's flags to a number's plain text. Types and the mirror both print through it.

use core::fmt::{self, Alignment, Formatter, Write};

use super::figures::Figures;
use crate::undefined::Reason;

#[derive(Clone, Copy, PartialEq)]
pub enum Notation {
    /// `{}`. Only a number written with a point or an exponent obeys a precision.
    Plain,
    /// `{}` where an integer obeys a precision too, as a whole float does.
    #[cfg(feature = "mirror")]
    Pointed,
    /// `{:e}` or `{:E}`, with that letter.
    Exponent(char),
}

impl fmt::Display for Reason {
    #[inline]
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        words(self.words(), Alignment::Left, formatter)
    }
}

impl core::error::Error for Reason {}

type Body<'a> = &'a dyn Fn(&mut dyn Write) -> fmt::Result;

/// Prints the number whose `STR` is `text`.
#[inline]
pub fn number(text: &str, notation: Notation, formatter: &mut Formatter<'_>) -> fmt::Result {
    enclosed(["", text, ""], notation, formatter)
}

/// As [`number`], between two words that the sign and any zeros stay inside.
#[inline]
pub fn enclosed(
    [before, text, after]: [&str; 3],
    notation: Notation,
    formatter: &mut Formatter<'_>,
) -> fmt::Result {
    let (sign, mut size) = match text.strip_prefix('-') {
        Some(size) => ("-", size),
        None => (if formatter.sign_plus() { "+" } else { "" }, text),
    };
    let (precision, width) = (formatter.precision(), formatter.width().unwrap_or(0));
    // Zeros before a bare `i` would read as its coefficient.
    if size == "i" && formatter.sign_aware_zero_pad() && width > sign.len() + 1 {
        size = "1i";
    }
    let print = |out: &mut dyn Write, zeros: usize| {
        write!(out, "{before}{sign}")?;
        repeat(out, '0', zeros)?;
        parts(out, size, notation, precision)?;
        out.write_str(after)
    };
    padded(&print, formatter)
}

/// Pads as for an integer. `print` takes the count of zeros that go after the sign.
#[inline]
pub fn padded(
    print: &dyn Fn(&mut dyn Write, usize) -> fmt::Result,
    formatter: &mut Formatter<'_>,
) -> fmt::Result {
    if formatter.sign_aware_zero_pad() {
        let width = formatter.width().unwrap_or(0);
        return print(
            formatter,
            width.saturating_sub(length(&|out| print(out, 0))),
        );
    }
    fill(&|out| print(out, 0), Alignment::Right, formatter)
}

/// Prints words in full: a width pads them, and a precision does not cut them.
#[inline]
pub fn words(words: &str, unless_set: Alignment, formatter: &mut Formatter<'_>) -> fmt::Result {
    fill(&|out| out.write_str(words), unless_set, formatter)
}

#[inline]
fn fill(body: Body<'_>, unless_set: Alignment, formatter: &mut Formatter<'_>) -> fmt::Result {
    let room = formatter
        .width()
        .map_or(0, |width| width.saturating_sub(length(body)));
    let before = match formatter.align().unwrap_or(unless_set) {
        Alignment::Left => 0,
        Alignment::Center => room / 2,
        Alignment::Right => room,
    };
    let symbol = formatter.fill();
    repeat(formatter, symbol, before)?;
    body(formatter)?;
    repeat(formatter, symbol, room - before)
}

#[inline]
pub fn repeat(out: &mut dyn Write, symbol: char, count: usize) -> fmt::Result {
    (0..count).try_for_each(|_| out.write_char(symbol))
}

#[inline]
fn length(body: Body<'_>) -> usize {
    struct Counter(usize);

    impl Write for Counter {
        #[inline]
        fn write_str(&mut self, ascii: &str) -> fmt::Result {
            self.0 += ascii.len();
            Ok(())
        }
    }

    let mut counter = Counter(0);
    body(&mut counter).map_or(0, |()| counter.0)
}

/// Writes an unsigned number. Each integer in a fraction or a complex number is a part.
#[inline]
fn parts(
    out: &mut dyn Write,
    mut size: &str,
    notation: Notation,
    precision: Option<usize>,
) -> fmt::Result {
    if let Some((figures, exponent)) = size.split_once('e') {
        let letter = if notation == Notation::Exponent('E') {
            'E'
        } else {
            'e'
        };
        return Figures::new(figures).write_measured(out, precision, letter, exponent);
    }
    let letter = match (notation, precision) {
        (Notation::Exponent(letter), _) => letter,
        (_, Some(places)) if notation != Notation::Plain || size.contains('.') => {
            return Figures::new(size).write_pointed(out, places);
        }
        _ => return out.write_str(size),
    };
    while !size.is_empty() {
        let (part, rest) = size.split_at(size.find(['/', '+', '-', 'i']).unwrap_or(size.len()));
        Figures::new(if part.is_empty() { "1" } else { part })
            .write_exponent(out, precision, letter)?;
        let (symbol, rest) = rest.split_at(rest.len().min(1));
        out.write_str(symbol)?;
        size = rest;
    }
    Ok(())
}
