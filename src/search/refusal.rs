//! Says in decimal why a number has no constant. `checks::verdict` explains the way.

use super::tree::Entry;
use crate::repr::*;
use crate::{False, True};

/// Implemented by the result of a search, but it holds only for an `Entry`. `T` is the constant's type.
#[diagnostic::on_unimplemented(
    message = "this number is too large for `{T}`",
    label = "it has more digits than any primitive"
)]
pub trait Verdict<T> {
    type Const;
}

#[diagnostic::do_not_recommend]
impl<T, C> Verdict<T> for Entry<C> {
    type Const = C;
}

pub type Refusal<Why, X> = (Why, <X as Spell>::Parts);

/// The number is not in the table.
pub enum Outside {}
/// It is past the greatest value of its type, or the least.
#[cfg(feature = "const-exprs")]
pub enum Above {}
#[cfg(feature = "const-exprs")]
pub enum Below {}

/// Digits as const parameters: 42 is `Of2<4, 2>`, and −42 is `Of2<-4, 2>`.
pub trait Parts {
    type Then<const NEXT: i128>: Parts;
}

pub enum TooLong {}

impl Parts for TooLong {
    type Then<const NEXT: i128> = Self;
}

/// Implemented by integers.
pub trait Spell {
    type Parts: Parts;
    type Negative: Parts;
    /// The parts of `−(10 × Self + digit)`, where the digit is `PLUS` and its negative is `MINUS`.
    type NegativeThen<const PLUS: i128, const MINUS: i128>: Parts;
}

impl Spell for Nil {
    type Parts = Of0;
    type Negative = Of0;
    type NegativeThen<const PLUS: i128, const MINUS: i128> = Of1<MINUS>;
}

macro_rules! spell {
    ($($digit:ident $value:literal)+) => {$(
        impl<H: Spell> Spell for Dig<H, $digit> {
            type Parts = <H::Parts as Parts>::Then<$value>;
            type Negative = H::NegativeThen<$value, { -$value }>;
            type NegativeThen<const PLUS: i128, const MINUS: i128> = <Self::Negative as Parts>::Then<PLUS>;
        }
    )+};
}

spell!(D0 0 D1 1 D2 2 D3 3 D4 4 D5 5 D6 6 D7 7 D8 8 D9 9);

impl<P: Spell> Spell for Negated<P> {
    type Parts = P::Negative;
    type Negative = P::Parts;
    type NegativeThen<const PLUS: i128, const MINUS: i128> = TooLong;
}

#[cfg(not(feature = "const-exprs"))]
denary_macros::table!(refusals);
#[cfg(feature = "const-exprs")]
denary_macros::table!(refusals_with_overflows);
