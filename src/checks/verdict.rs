//! How a bound that is not met gets its numbers printed in decimal.
//!
//! A trait's message can print its parameters, but a type prints as `Dig<Dig<Nil, D4>, D2>`. A const
//! parameter prints as a number. So a failure is steered to a trait that has the digits as const
//! parameters, and whose message puts them side by side. For `300: LessThan<256>`:
//!
//! 1. `Judge` compares the two, and gives `False`.
//! 2. `Spell` cuts each number into `Part`s: 300 is (3, 0, 0). The first part has the sign and one or
//!    two digits, so that every number of up to six digits has one, three or five parts.
//! 3. `Met` then asks for `False: LessThan4<3, 0, 0, 2, 5, 6>`, which has no such impl. Its message is
//!    `{P0}{P1}{P2} must be less than {P3}{P4}{P5}`. Each mix of lengths has a trait like it.

use super::bounds::rule;
use crate::constant::Listed;
use crate::kinds::complex::kind::Cx;
use crate::kinds::ratio::kind::Frac;
use crate::repr::*;
use crate::{False, Number, True, Undefined};

/// What a bound accepts: a number, or a constant that stands for one.
pub trait Operand {
    type BoundValue: Number;
}

#[diagnostic::do_not_recommend]
impl<T: Number> Operand for T {
    type BoundValue = T;
}

impl<const N: usize, X: Number> Operand for Listed<N, X> {
    type BoundValue = X;
}

/// Implemented by the type of each bound.
pub trait Judge<X, Limit = (), Second = ()> {
    type Holds;
}

/// The same in fewer look-ups, for the number `10A + X` and the limit `10B + Y`, both above zero.
pub trait OnPositives<A, X, B, Y> {
    type Holds;
}

/// Implemented by `True` and `False`, so that only a bound that fails spells its `Operands`.
pub trait Outcome<Rule, Operands> {
    /// `True`; or the bound, `False`, the operands' texts, and their values.
    type Verdict;
}

impl<Rule, Operands> Outcome<Rule, Operands> for True {
    type Verdict = Self;
}

macro_rules! failures {
    ($(($($operand:ident)+))+) => {$(
        impl<Rule, $($operand: Operand + Spell),+> Outcome<Rule, ($($operand,)+)> for False {
            type Verdict = (Rule, False, ($($operand::Text,)+), ($($operand::BoundValue,)+));
        }
    )+};
}

failures!((X) (X A) (X A B));

pub trait Met {}

#[diagnostic::do_not_recommend]
impl Met for True {}

pub trait Spell {
    type Text;
}

/// A text as a tuple, with a `Part` for each part.
pub struct Short<Parts>(Parts);
pub enum Part<const VALUE: i128> {}
/// The text of a number that is left to the compiler to print.
pub enum Long {}

/// Implemented by pairs of digits.
pub trait Pair {
    type Value;
    type Negative;
}

/// Implemented by the text of each `N` in the table of `Const`. It has the long ones whole.
pub trait Tabled<const N: usize> {
    type Text;
}

impl<const N: usize, Parts> Tabled<N> for Short<Parts> {
    type Text = Self;
}

impl<const N: usize, X: Spell<Text: Tabled<N>>> Spell for Listed<N, X> {
    type Text = <X::Text as Tabled<N>>::Text;
}

macro_rules! spell {
    ($([$($header:tt)*] $number:ty => $text:ty;)+) => {$(
        impl<$($header)*> Spell for $number {
            type Text = $text;
        }
    )+};
    ($($size:ty: $first:tt $($digit:ident)*, [$($parameter:ident)+];)+) => {$(
        spell!(@signed Value, $size: $first $($digit)*, [$($parameter)+]);
        spell!(@signed Negative, Negated<$size>: $first $($digit)*, [$($parameter)+]);
    )+};
    (@signed $head:ident, $number:ty: $first:tt $($digit:ident)*, [$($parameter:ident)+]) => {
        impl<$($parameter),+> Spell for $number
        where
            $first: Pair,
            $((D0, $digit): Pair,)*
        {
            type Text = Short<(<$first as Pair>::$head, $(<(D0, $digit) as Pair>::Value,)*)>;
        }
    };
}

type Two<H, A, B> = Dig<Dig<H, A>, B>;
type Seven<H, A, B, C, D, E, F, G> = Two<Two<Two<Dig<H, A>, B, C>, D, E>, F, G>;

spell! {
    [] Nil => Short<(Part<0>,)>;
    [H, A, B, C, D, E, F, G] Seven<H, A, B, C, D, E, F, G> => Long;
    [H, A, B, C, D, E, F, G] Negated<Seven<H, A, B, C, D, E, F, G>> => Long;
    [M, P] Decimal<M, P> => Long;
    [N, D] Frac<N, D> => Long;
    [M, E] Measured<M, E> => Long;
    [Re, Im] Cx<Re, Im> => Long;
    [R] Undefined<R> => Long;
}

spell! {
    Dig<Nil, B>: (D0, B), [B];
    Two<Nil, A, B>: (A, B), [A B];
    Two<Dig<Nil, B>, C, D>: (D0, B) C D, [B C D];
    Two<Two<Nil, A, B>, C, D>: (A, B) C D, [A B C D];
    Two<Two<Dig<Nil, B>, C, D>, E, F>: (D0, B) C D E F, [B C D E F];
    Two<Two<Two<Nil, A, B>, C, D>, E, F>: (A, B) C D E F, [A B C D E F];
}

denary_macros::table!(messages);
