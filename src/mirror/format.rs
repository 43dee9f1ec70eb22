//! The formatting traits. Each kind gives its plain text, and `read::format` applies the flags.

use core::fmt;

use super::{Complex, Dec, Int, Nat, Ratio, Sci};
use crate::read::format::{Notation, enclosed, number};

macro_rules! styles {
    ($($kind:ident: $plain:ident, $print:expr;)+) => {$(
        styles!(@one $kind, Display, Notation::$plain, $print);
        styles!(@one $kind, LowerExp, Notation::Exponent('e'), $print);
        styles!(@one $kind, UpperExp, Notation::Exponent('E'), $print);
    )+};
    ($($kind:ident: $plain:ident),+) => {
        styles!($($kind: $plain, |value: &$kind, notation, formatter| number(&value.text(), notation, formatter);)+);
    };
    (@one $kind:ident, $style:ident, $notation:expr, $print:expr) => {
        impl fmt::$style for $kind {
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                $print(self, $notation, formatter)
            }
        }
    };
}

styles!(Nat: Plain, Int: Plain, Dec: Pointed, Ratio: Plain, Complex: Plain);
styles!(Sci: Plain, scientific;);

/// Text with a point or an exponent reads as inexact, so an exact number that needs either is
/// marked. A precision rounds the value, which leaves nothing exact to mark.
fn scientific(value: &Sci, notation: Notation, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
    let text = value.text();
    let looks_inexact = text.contains('.') || notation != Notation::Plain;
    if value.is_exact() && looks_inexact && formatter.precision().is_none() {
        return enclosed(["exact(", &text, ")"], notation, formatter);
    }
    number(&text, notation, formatter)
}
