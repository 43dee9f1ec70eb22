//! Integers times powers of ten: the ground that the kinds above `Int` share.
//!
//! Each operation reads the exponents first, and writes zeros only where the result needs them.

use super::cmp::{Compare, IsBelow, IsNegative, IsZero};
use super::div::{Divide, Rounding};
use super::kind::{Apply, Op};
use super::sign::{Sign, Signed};
use super::wide;
use crate::engine::boolean::{And, False, Not};
use crate::engine::digits::length::{self, MaxDigits};
use crate::engine::digits::shift::Pad;
use crate::engine::digits::{self, AsNat, Digits, Two};
use crate::engine::lazy::int::{After, ElseIf, If, Pick};
use crate::engine::lazy::{Fail, Ready, boolean, steps};
use crate::repr::Nil;
use crate::undefined::causes::{DivisionByZero, TooLarge};
use crate::{Int, int};

/// The number of digits. Zero has none.
pub type Len<M> = Apply<CountDigits, M>;
/// `M` without its trailing zeros.
pub type Trimmed<M> = Apply<Trim, M>;
/// `M × 10^K`, or `M` itself if `K` is negative. The caller sees to it that `K` is not huge.
pub type Padded<M, K> = Apply<Shift, M, K>;
/// As `Padded`, but undefined if that has more than `Room` digits.
pub type Shifted<M, K, Room = MaxDigits> = After<M, ShiftWithin<M, K, Room>>;
/// `M × 10^K` to set against `Other`. Once it is ten times as large, more zeros do not change a
/// rounded quotient.
pub type ShiftedPast<Other, M, K> = Padded<M, int!(min(K, Len<Other> + 1))>;

/// `N / D × 10^E`, rounded to an integer by `R`. Only a carry can take it past the size limit.
pub type Rounded<R, N, D, E> = After<N, RoundScaled<R, N, D, E>>;
/// Whether `N / D × 10^E` has more digits before its point than the size limit allows.
pub type IsPastLimit<N, D, E> = boolean::After<N, MayPassLimit<N, D, E>>;

/// The sign of `M × 10^E − N × 10^F`.
pub type CompareScaled<M, E, N, F> = After<M, CompareWithGap<M, N, int!(E - F)>>;
/// The sign of `A / B × 10^E − C / D × 10^F`, for a positive `B` and `D`.
pub type CompareFractions<A, B, E, C, D, F> = After<A, MeasureFractions<A, B, C, D, int!(E - F)>>;

steps! {
    ShiftWithin<M: Int, K: Int, Room: Int> -> int = If<
        And<IsBelow<Room, int!(Len<M> + K)>, Not<IsZero<M>>>,
        Fail<TooLarge>,
        AppendZeros<M, K>,
    >;
    AppendZeros<M: Int, K: Int> -> int = Padded<M, K>;

    RoundScaled<R: Rounding, N: Int, D: Int, E: Int> -> int = If<
        IsZero<D>,
        Fail<DivisionByZero>,
        ElseIf<IsPastLimit<N, D, E>, Fail<TooLarge>, DivideScaled<R, N, D, E>>,
    >;
    DivideScaled<R: Rounding, N: Int, D: Int, E: Int> -> int =
        Apply<Divide<R>, Padded<N, E>, ShiftedPast<N, D, int!(-E)>>;
    MayPassLimit<N: Int, D: Int, E: Int> -> boolean =
        boolean::If<IsBelow<int!(Len<N> + E), MaxDigits>, Ready<False>, PassesLimit<N, D, E>>;
    PassesLimit<N: Int, D: Int, E: Int> -> boolean =
        Not<IsNegative<CompareScaled<int!(abs(N)), E, int!(abs(D)), MaxDigits>>>;

    CompareWithGap<M: Int, N: Int, Gap: Int> -> int =
        If<IsZero<Gap>, CompareAligned<M, N, Nil>, MeasureScaled<M, N, Gap>>;
    MeasureScaled<M: Int, N: Int, Gap: Int> -> int =
        After<M, CompareWithLead<M, N, Gap, int!(Len<M> + Gap - Len<N>)>>;
    CompareWithLead<M: Int, N: Int, Gap: Int, Lead: Int> -> int =
        If<IsZero<Lead>, CompareAligned<M, N, Gap>, CompareSigns<M, N, Lead>>;
    CompareAligned<M: Int, N: Int, Gap: Int> -> int = Compare<Padded<M, Gap>, Padded<N, int!(-Gap)>>;
    /// Only the signs matter, and which number is the longer: `M` if `Lead` is positive.
    CompareSigns<M: Int, N: Int, Lead: Int> -> int = Pick<
        IsNegative<Lead>,
        Compare<int!(signum(M)), int!(2 * signum(N))>,
        Compare<int!(2 * signum(M)), int!(signum(N))>,
    >;

    /// Each fraction is within a factor of ten of what the lengths of its parts say.
    MeasureFractions<A: Int, B: Int, C: Int, D: Int, Gap: Int> -> int =
        After<A, FractionsWithLead<A, B, C, D, Gap, int!(Len<A> + Len<D> + Gap - Len<C> - Len<B>)>>;
    FractionsWithLead<A: Int, B: Int, C: Int, D: Int, Gap: Int, Lead: Int> -> int =
        If<IsBelow<int!(abs(Lead)), Two>, CrossMultiply<A, B, C, D, Gap>, CompareSigns<A, C, Lead>>;
    CrossMultiply<A: Int, B: Int, C: Int, D: Int, Gap: Int> -> int =
        After<A, CompareWithGap<wide::Prod<A, D>, wide::Prod<C, B>, Gap>>;

    PadDigits<S: Sign, A: Digits, K: Digits> -> int = Signed<S, AsNat<Pad<A, K>>>;
}

pub enum CountDigits {}

impl Op for CountDigits {
    type Out<S: Sign, A: Digits, T: Sign, B: Digits> = AsNat<length::Len<A>>;
}

pub enum Trim {}

impl Op for Trim {
    type Out<S: Sign, A: Digits, T: Sign, B: Digits> =
        Pick<digits::IsZero<A>, Nil, Signed<S, AsNat<A::Trimmed>>>;
}

pub enum Shift {}

impl Op for Shift {
    type Out<S: Sign, A: Digits, T: Sign, K: Digits> = If<
        crate::engine::boolean::Or<T::IsMinus, digits::IsZero<A>>,
        Ready<Signed<S, AsNat<A>>>,
        PadDigits<S, A, K>,
    >;
}
