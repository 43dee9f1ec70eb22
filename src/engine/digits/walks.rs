//! The operations that treat every lowest digit alike. Each group's file gives its recurrence.

use super::bits::{InOctal, Octal};
use super::cmp::Ordering;
use super::div::{Division, Split};
use super::length::FiveMore;
use super::log::{Estimated, Interpolated};
use super::long::{Absorbed, FourColumns, FourProducts, High3, High4, Rule, TwoRanks};
use super::long_division::{Bring, BringFour, Divisor};
use super::shift::{Cut5, Pad5};
use super::width::{Long, Short, Width};
use super::{Append, Digit, Digits, High, Lone, Low};
use crate::engine::boolean::{Flag, True};
use crate::engine::lazy::division::Run;
use crate::read::{Link, Numeral, append};
use crate::repr::*;

pub trait Walks {
    /// The digits, for constant evaluation.
    const NUMERAL: Numeral;
    /// The value, if `u128` holds it. rust-analyzer can evaluate this, but not `NUMERAL`.
    const SIZE: Option<u128>;

    // length
    denary_macros::table!(counts);
    /// The length of `A`, which is `Self` and up to five more digits.
    type LenWith<A: Digits>: Digits;
    /// Takes a level for each digit. `Key` keeps the solver's cache from sparing it that.
    type Descend<Key>: Flag;

    // long
    /// Applies `R` to each column of `Self` and `B`, with `C` carried into the lowest.
    type Walk<R: Rule, B: Digits, C: Digit>: Digits;
    /// `Self + C`.
    type Absorb<C: Digit>: Digits;
    /// How `Self` compares with `B`, or `Tie` if they are equal.
    type Rank<B: Digits, Tie: Ordering>: Ordering;
    /// `Self × B`.
    type Rows<B: Digits>: Digits;

    // div
    /// `A` less one low digit for each digit of `Self`.
    type Shorten<A: Digits>: Digits;
    /// `A` divided by `B`, with `Self` as the ruler.
    type Divide<A: Digits, B: Digits>: Division;

    // long_division
    /// `A` divided by `V`, with `Self` as the ruler.
    type OneByOne<A: Digits, V: Divisor>: Division;
    /// The same, where `Self` is `Ruler` less four digits.
    type InFours<Ruler: Digits, A: Digits, V: Divisor>: Division;

    // shift
    type Pad<A: Digits>: Digits;
    type Cut<A: Digits>: Digits;
    type PadTenTimes<A: Digits>: Digits;
    type CutTenTimes<A: Digits>: Digits;

    // log
    /// At most `log10(Self)`, in millionths.
    type Estimate: Digits;
    /// The fractional part of the estimate. `A` and `B` are the last two digits passed.
    type Mantissa<A: Digit, B: Digit>: Digits;

    // bits
    type InOctal: Octal;
}

impl Walks for Nil {
    const NUMERAL: Numeral = None;
    const SIZE: Option<u128> = Some(0);

    denary_macros::table!(counts_of_zero);
    type LenWith<A: Digits> = A::Counted0;
    type Descend<Key> = True;

    type Walk<R: Rule, B: Digits, C: Digit> = B::Absorb<C>;
    type Absorb<C: Digit> = Lone<C>;
    type Rank<B: Digits, Tie: Ordering> = B::VersusZero<Tie>;
    type Rows<B: Digits> = Nil;

    type Shorten<A: Digits> = A;
    type Divide<A: Digits, B: Digits> = Split<Nil, A>;

    type OneByOne<A: Digits, V: Divisor> = Split<Nil, A>;
    type InFours<Ruler: Digits, A: Digits, V: Divisor> = Ruler::OneByOne<A, V>;

    type Pad<A: Digits> = A;
    type Cut<A: Digits> = A;
    type PadTenTimes<A: Digits> = A;
    type CutTenTimes<A: Digits> = A;

    type Estimate = Nil;
    type Mantissa<A: Digit, B: Digit> = Interpolated<A, B>;

    type InOctal = Nil;
}

impl<H: Digits, D: Digit> Walks for Dig<H, D> {
    const NUMERAL: Numeral = Some(&Link {
        low: D::VALUE,
        high: H::NUMERAL,
    });
    const SIZE: Option<u128> = append(H::SIZE, D::VALUE);

    denary_macros::table!(counts_of_digit);
    type LenWith<A: Digits> = FiveMore<D::Append<H>>;
    type Descend<Key> = H::Descend<Key>;

    type Walk<R: Rule, B: Digits, C: Digit> = FourColumns<R, H, D, B, C>;
    type Absorb<C: Digit> = Absorbed<H, D, C>;
    type Rank<B: Digits, Tie: Ordering> = TwoRanks<H, D, B, Tie>;
    type Rows<B: Digits> = FourProducts<H, D, B>;

    type Shorten<A: Digits> = H::Shorten<High<A>>;
    type Divide<A: Digits, B: Digits> = <H::Divide<High<A>, B> as Division>::BringDown<Low<A>, B>;

    type OneByOne<A: Digits, V: Divisor> = Bring<V, H::OneByOne<High<A>, V>, A>;
    type InFours<Ruler: Digits, A: Digits, V: Divisor> =
        Run<BringFour<<High3<H> as Walks>::InFours<Append<H, D>, High4<A>, V>, A, V>>;

    type Pad<A: Digits> = D::Pad<H::PadTenTimes<A>>;
    type Cut<A: Digits> = D::Cut<H::CutTenTimes<A>>;
    type PadTenTimes<A: Digits> = Pad5<D::Append<H>, Pad5<D::Append<H>, A>>;
    type CutTenTimes<A: Digits> = Cut5<D::Append<H>, Cut5<D::Append<H>, A>>;

    type Estimate = Estimated<H, D>;
    type Mantissa<A: Digit, B: Digit> = H::Mantissa<D, A>;

    type InOctal = D::AfterTen<<H::Low as Digit>::AfterTen<InOctal<H::High>>>;
}
