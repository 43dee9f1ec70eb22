//! Comparison, and operations that choose by size or sign.

use super::kind::{Apply, Op};
use super::sign::{Sign, Signed};
use crate::Int;
use crate::engine::boolean::{False, True};
use crate::engine::digits::cmp::Ordering;
use crate::engine::digits::{AsNat, Digits};
use crate::engine::lazy::int::Pick;
use crate::repr::Nil;

/// The smaller of `A` and `B`.
#[doc = example!(int::Min(-3, -5) = "-5")]
pub type Min<A, B> = Apply<Smaller, A, B>;

/// The larger of `A` and `B`.
#[doc = example!(int::Max(-3, -5) = "-3")]
pub type Max<A, B> = Apply<Larger, A, B>;

/// The absolute value, a `Nat`.
#[doc = example!(int::Abs(-5) = "5")]
pub type Abs<X> = ToNat<Apply<TakeSize, X>>;

/// −1, 0 or 1, with the sign of `X`.
#[doc = example!(int::Signum(-5) = "-1")]
pub type Signum<X> = Compare<X, Nil>;

/// `X` as a `Nat`, undefined if it is negative.
#[doc = example!(int::ToNat(5) = "5")]
pub type ToNat<X> = <X as Int>::IntAsNat;

/// The sign of `A − B`, as −1, 0 or 1.
pub type Compare<A, B> = Apply<Rank, A, B>;

/// Chooses a condition by the sign of `X`.
pub type Select<X, Below, Zero, Above> = <X as Int>::IntSelect<Below, Zero, Above>;
pub type IsNegative<X> = Select<X, True, False, False>;
pub type IsZero<X> = Select<X, False, True, False>;
pub type IsNonZero<X> = Select<X, True, False, True>;
pub type IsDefined<X> = Select<X, True, True, True>;
pub type IsBelow<A, B> = IsNegative<Compare<A, B>>;
pub type IsSame<A, B> = IsZero<Compare<A, B>>;

pub enum Rank {}

impl Op for Rank {
    type Out<S: Sign, A: Digits, T: Sign, B: Digits> = <S::Compare<A, T, B> as Ordering>::AsInt;
}

pub enum Smaller {}

impl Op for Smaller {
    type Out<S: Sign, A: Digits, T: Sign, B: Digits> =
        Pick<<S::Compare<A, T, B> as Ordering>::IsLess, Signed<S, AsNat<A>>, Signed<T, AsNat<B>>>;
}

pub enum Larger {}

impl Op for Larger {
    type Out<S: Sign, A: Digits, T: Sign, B: Digits> =
        Pick<<S::Compare<A, T, B> as Ordering>::IsLess, Signed<T, AsNat<B>>, Signed<S, AsNat<A>>>;
}

pub enum TakeSize {}

impl Op for TakeSize {
    type Out<S: Sign, A: Digits, T: Sign, B: Digits> = AsNat<A>;
}
