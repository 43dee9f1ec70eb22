//! The engine: arithmetic on lists of decimal digits, with no signs and no undefined results.
//!
//! A list is `Nil`, which is zero, or `Dig<H, D>`, which is `10 × H + D`. Every operation is an
//! associated type whose result is declared to be a list, so using one never needs another bound.
//! The tables serve short numbers and `long` serves the others; `width` chooses.
//! An operation gives some list for any input; the kinds check each precondition before they call.

pub mod add;
pub mod bits;
pub mod bounds;
pub mod cmp;
pub mod div;
pub mod factorial;
pub mod gcd;
pub mod length;
pub mod log;
pub mod long;
pub mod long_division;
pub mod mul;
pub mod one_digit;
pub mod pow;
pub mod root;
pub mod search;
pub mod shift;
pub mod shortcut;
pub mod square_root;
pub mod sub;
mod tables;
mod walks;
pub mod width;

pub use tables::Tables;
pub use walks::Walks;

use one_digit::{Several, Size};

use crate::Nat;
use crate::engine::boolean::{False, Flag, True};
use crate::repr::*;

/// A list of digits with no leading zero.
///
/// The compiler proves each supertrait for each table entry, so there are only these two.
pub trait Digits: Tables + Walks + Sized + 'static {
    type High: Digits;
    type Low: Digit;
    type Tenfold: Digits;
    type IsZero: Flag;
    /// Itself. `Nat` is no supertrait, because each table entry would have to prove it.
    type AsNat: Nat;
    /// Itself, or a tenth of it if it ends in zero.
    type Shed: Digits;
    /// Itself, for a list that the caller knows is not zero.
    type AsPositive: Positive;
    /// Itself without its trailing zeros, for a list that the caller knows is not zero.
    type Trimmed: Unround;
    /// Its digit, if it has just one.
    type Size: Size;
    /// The size of `N`, which is `Self` and then the digit `D`.
    type SizeAbove<D: Size, N: Digits>: Size;
}

/// A list that is not zero.
pub trait Positive: Digits {}

/// A list whose lowest digit is not zero.
pub trait Unround: Positive {}

pub trait Digit: 'static {
    const VALUE: u8;
    /// `10 × H + Self`.
    type Append<H: Digits>: Digits;
    /// `Self × B`, for a short `B`.
    type Times<B: Digits>: Digits;
    type TimesLong<B: Digits>: Digits;
    /// `8B + Self`, for a digit below 8.
    type AfterEight<B: Digits>: Digits;
    /// `10 × O + Self`.
    type AfterTen<O: bits::Octal>: bits::Octal;
    /// `A × 10^Self`.
    type Pad<A: Digits>: Digits;
    /// `A / 10^Self`.
    type Cut<A: Digits>: Digits;
    /// `X::Column{Self}`.
    type Column<X: Digit>: shortcut::Summing;
    // The method for a sum of short numbers that end in `Self` and the digit named.
    type Column0: shortcut::Summing;
    type Column1: shortcut::Summing;
    type Column2: shortcut::Summing;
    type Column3: shortcut::Summing;
    type Column4: shortcut::Summing;
    type Column5: shortcut::Summing;
    type Column6: shortcut::Summing;
    type Column7: shortcut::Summing;
    type Column8: shortcut::Summing;
    type Column9: shortcut::Summing;
    type IsZero: Flag;
    type IsOdd: Flag;
    /// `log10(Self)` in millionths, rounded down.
    type Log: Digits;
    /// The same for the digit after this one.
    type NextLog: Digits;
}

impl Digits for Nil {
    type High = Nil;
    type Low = D0;
    type Tenfold = Nil;
    type IsZero = True;
    type AsNat = Nil;
    type Shed = Nil;
    type AsPositive = One;
    type Trimmed = One;
    type Size = Several<Nil>;
    type SizeAbove<D: Size, N: Digits> = D;
}

denary_macros::table!(digit);

pub type One = Dig<Nil, D1>;
pub type Two = Dig<Nil, D2>;

pub type High<A> = <A as Digits>::High;
pub type Low<A> = <A as Digits>::Low;
pub type Tenfold<A> = <A as Digits>::Tenfold;
pub type Append<H, D> = <D as Digit>::Append<H>;
pub type IsZero<A> = <A as Digits>::IsZero;
pub type IsOdd<A> = <Low<A> as Digit>::IsOdd;
pub type AsNat<A> = <A as Digits>::AsNat;
/// `10 × H + D`, as a `Nat`.
pub type Whole<H, D> = AsNat<Append<H, D>>;
/// A digit as a number.
pub type Lone<D> = Append<Nil, D>;
