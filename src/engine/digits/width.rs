//! Chooses between the tables, which are the faster, and `long`, which recurses a quarter as deep.

use super::cmp::{IsAtMost, Ordering};
use super::div::Division;
use super::gcd::{Euclid, Stripping};
use super::length::{LongLen, MaxDigits};
use super::long::{Minus, Scaled};
use super::long_division::LongDivRem;
use super::shortcut::{Factor, LongFactor, LongSum, ShortFactor, Summing};
use super::{AsNat, Digit, Digits, High, One, Walks};
use crate::Nat;
use crate::engine::lazy::nat::Pick;
use crate::engine::repeat::Loop;
use crate::repr::{D0, D1, D8, Nil};
use crate::undefined::{Undefined, causes::TooLarge};

pub enum Short {}
pub enum Long {}

/// Up to nine digits, the tables leave enough of the recursion limit to the kinds.
pub type Of<A> = <A as Walks>::Within9;
pub type OfBoth<A, B> = Both<Of<A>, Of<B>>;
pub type Both<V, W> = <V as Width>::And<W>;

pub trait Width {
    type And<W: Width>: Width;
    type DigitCount<A: Digits>: Digits;
    /// `8A + D`, for a digit below 8.
    type AfterEight<A: Digits, D: Digit>: Digits;
    type Add<A: Digits, B: Digits>: Digits;
    type Sub<A: Digits, B: Digits>: Digits;
    type Compare<A: Digits, B: Digits, Tie: Ordering>: Ordering;
    type Times<D: Digit, B: Digits>: Digits;
    type Mul<A: Digits, B: Digits>: Digits;
    /// The product of `A`, which has this width, and `B`, in as few rows as that tells.
    type InRows<A: Digits, B: Digits>: Digits;
    type DeepMul<A: Digits, B: Digits>: Digits;
    type DivRem<A: Digits, B: Digits>: Division;
    type Gcd<A: Digits, B: Digits>: Loop;
    /// `X`, made from numbers of this width, or undefined if it is past the size limit.
    type Limited<X: Digits>: Nat;
    /// `Limited<Add<A, B>>` in fewer look-ups.
    type Sum<A: Digits, B: Digits>: Nat;
    /// `Limited<Mul<A, B>>` in fewer look-ups.
    type Prod<A: Digits, B: Digits>: Nat;
    type Summing<Column: Summing, X: Digit, Y: Digit>: Summing;
    type Factor<H: Digits, D: Digit>: Factor;
}

impl Width for Short {
    type And<W: Width> = W;
    type DigitCount<A: Digits> = A::Counted0;
    type AfterEight<A: Digits, D: Digit> = D::AfterEight<A>;
    type Add<A: Digits, B: Digits> = A::Add<B>;
    type Sub<A: Digits, B: Digits> = B::TakeFrom<A>;
    type Compare<A: Digits, B: Digits, Tie: Ordering> = A::Compare<B, Tie>;
    type Times<D: Digit, B: Digits> = D::Times<B>;
    type Mul<A: Digits, B: Digits> = A::Mul<B>;
    type InRows<A: Digits, B: Digits> = A::Rows<B>;
    type DeepMul<A: Digits, B: Digits> = A::Mul<B>;
    type DivRem<A: Digits, B: Digits> = <<High<B> as Walks>::Shorten<A> as Walks>::Divide<A, B>;
    type Gcd<A: Digits, B: Digits> = Stripping<A, B, One>;
    type Limited<X: Digits> = AsNat<X>;
    type Sum<A: Digits, B: Digits> = AsNat<A::Add<B>>;
    type Prod<A: Digits, B: Digits> = AsNat<A::Mul<B>>;
    type Summing<Column: Summing, X: Digit, Y: Digit> = Column;
    type Factor<H: Digits, D: Digit> = ShortFactor<H, D>;
}

impl Width for Long {
    type And<W: Width> = Self;
    type DigitCount<A: Digits> = LongLen<A>;
    type AfterEight<A: Digits, D: Digit> = A::Walk<Scaled<D8>, Nil, D>;
    type Add<A: Digits, B: Digits> = A::Walk<Scaled<D1>, B, D0>;
    type Sub<A: Digits, B: Digits> = A::Walk<Minus, B, D0>;
    type Compare<A: Digits, B: Digits, Tie: Ordering> = A::Rank<B, Tie>;
    type Times<D: Digit, B: Digits> = D::TimesLong<B>;
    type Mul<A: Digits, B: Digits> = <Of<A> as Width>::InRows<A, B>;
    type InRows<A: Digits, B: Digits> = B::Rows<A>;
    type DeepMul<A: Digits, B: Digits> = A::Rows<B>;
    type DivRem<A: Digits, B: Digits> = LongDivRem<A, B>;
    type Gcd<A: Digits, B: Digits> = Euclid<A, B>;
    type Limited<X: Digits> = Pick<IsAtMost<LongLen<X>, MaxDigits>, AsNat<X>, Undefined<TooLarge>>;
    type Sum<A: Digits, B: Digits> = Self::Limited<Self::Add<A, B>>;
    type Prod<A: Digits, B: Digits> = Self::Limited<Self::Mul<A, B>>;
    type Summing<Column: Summing, X: Digit, Y: Digit> = LongSum<X, Y>;
    type Factor<H: Digits, D: Digit> = LongFactor<H, D>;
}
