//! Integers times powers of ten: the ground that the kinds above `Int` share.

use super::cmp::Compare;
use super::div::{Divide, Rounding};
use super::kind::{Apply, Op};
use super::sign::{Sign, Signed};
use crate::digits::add::Add;
use crate::digits::cmp::IsAtMost;
use crate::digits::length::{self, MaxDigits};
use crate::digits::shift::Pad;
use crate::digits::{AsNat, Digits, IsZero};
use crate::lazy::int::{After, If, Pick};
use crate::lazy::{ElseIf, Fail, Ready, steps};
use crate::repr::Nil;
use crate::undefined::causes::TooLarge;
use crate::{Int, int};

/// The number of digits. Zero has none.
pub type Len<M> = Apply<CountDigits, M>;
/// `M` without its trailing zeros.
pub type Trimmed<M> = Apply<Trim, M>;
/// `M × 10^K`, or `M` itself if `K` is negative.
pub type Shifted<M, K> = Apply<Shift, M, int!(max(K, 0))>;

/// `N / D × 10^E`, rounded to an integer by `R`.
pub type Rounded<R, N, D, E> = After<N, RoundScaled<R, N, D, E>>;
/// The sign of `M × 10^E − N × 10^F`.
pub type CompareScaled<M, E, N, F> = After<M, CompareWithGap<M, N, int!(E - F)>>;

/// `M × 10^K` to set against `Other`. Once it is ten times as large, more zeros change neither a
/// comparison nor a rounded quotient, so a wide gap between exponents costs nothing.
pub type ShiftedPast<Other, M, K> = Shifted<M, int!(min(K, Len<Other> + 1))>;

steps! {
    RoundScaled<R: Rounding, N: Int, D: Int, E: Int> -> int =
        Apply<Divide<R>, Shifted<N, E>, ShiftedPast<N, D, int!(-E)>>;
    CompareWithGap<M: Int, N: Int, Gap: Int> -> int =
        Compare<ShiftedPast<N, M, Gap>, ShiftedPast<M, N, int!(-Gap)>>;
    Padded<S: Sign, A: Digits, K: Digits> -> int = Signed<S, AsNat<Pad<A, K>>>;
}

pub enum CountDigits {}

impl Op for CountDigits {
    type Out<S: Sign, A: Digits, T: Sign, B: Digits> = AsNat<length::Len<A>>;
}

pub enum Trim {}

impl Op for Trim {
    type Out<S: Sign, A: Digits, T: Sign, B: Digits> =
        Pick<IsZero<A>, Nil, Signed<S, AsNat<A::Trimmed>>>;
}

pub enum Shift {}

impl Op for Shift {
    type Out<S: Sign, A: Digits, T: Sign, K: Digits> = If<
        IsZero<A>,
        Ready<Nil>,
        ElseIf<IsAtMost<Add<length::Len<A>, K>, MaxDigits>, Padded<S, A, K>, Fail<TooLarge>>,
    >;
}
