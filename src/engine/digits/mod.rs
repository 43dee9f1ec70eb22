//! The engine: arithmetic on lists of decimal digits, with no signs and no undefined results.
//!
//! A list is `Nil`, which is zero, or `Dig<H, D>`, which is `10 × H + D`. Every operation is an
//! associated type whose result is declared to be a list, so using one never needs another bound.
//! An operation gives some list for any input; the kinds check each precondition before they call.

pub mod add;
pub mod bits;
pub mod cmp;
pub mod div;
pub mod factorial;
pub mod gcd;
pub mod length;
pub mod log;
pub mod mul;
pub mod pow;
pub mod repeat;
pub mod root;
pub mod search;
pub mod shift;
pub mod sub;

use length::Admit;

use crate::Nat;
use crate::engine::boolean::{False, Flag, True};
use crate::read::{Link, Numeral};
use crate::repr::*;

/// A list of digits with no leading zero.
pub trait Digits:
    Spelled
    + add::Adding
    + sub::Subtracting
    + cmp::Comparing
    + mul::Multiplying
    + div::Dividing
    + gcd::Cancelling
    + length::Counting
    + log::Estimating
    + shift::Shifting
    + Sized
    + 'static
{
    type High: Digits;
    type Low: Digit;
    type Tenfold: Digits;
    type IsZero: Flag;
    /// Itself. `Nat` is no supertrait, because each table entry would have to prove it.
    type AsNat: Nat;
    /// Itself, or undefined if it is past the size limit.
    type Limited: Nat;
    /// Itself, for a list that the caller knows is not zero.
    type AsPositive: Positive;
    /// Itself without its trailing zeros, for a list that the caller knows is not zero.
    type Trimmed: Unround;
}

/// A list that is not zero.
pub trait Positive: Digits {}

/// A list whose lowest digit is not zero.
pub trait Unround: Positive {}

pub trait Digit: 'static {
    const VALUE: u8;
    /// `10 × H + Self`.
    type Append<H: Digits>: Digits;
    type Times<B: Digits>: Digits;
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
    type Limited = Nil;
    type AsPositive = One;
    type Trimmed = One;
}

denary_macros::table!(digit);

/// Hands the digits to constant evaluation.
pub trait Spelled {
    const NUMERAL: Numeral;
}

impl Spelled for Nil {
    const NUMERAL: Numeral = None;
}

impl<H: Digits, D: Digit> Spelled for Dig<H, D> {
    const NUMERAL: Numeral = Some(&Link {
        low: D::VALUE,
        high: H::NUMERAL,
    });
}

pub type One = Dig<Nil, D1>;
pub type Two = Dig<Nil, D2>;

pub type High<A> = <A as Digits>::High;
pub type Low<A> = <A as Digits>::Low;
pub type Tenfold<A> = <A as Digits>::Tenfold;
pub type Append<H, D> = <D as Digit>::Append<H>;
pub type IsZero<A> = <A as Digits>::IsZero;
pub type IsOdd<A> = <Low<A> as Digit>::IsOdd;
pub type AsNat<A> = <A as Digits>::AsNat;
