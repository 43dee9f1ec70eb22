//! The first digits of a power that is too long to write out.
//!
//! A bound is a pair `(m, s)` that stands for `m × 10^s`. Each product keeps `P` digits. With
//! `Up` as zero it is rounded down, and with one it is rounded up, so the two results enclose the
//! power. While `s` is zero, nothing has been cut.
//!
//! ```text
//! R × B^(2e + x) = (R × B^x) × (B²)^e
//! ```

use super::add::Add;
use super::cmp::{Greater, IsAtMost, Less, Ordering};
use super::div::{Division, Split};
use super::length::Len;
use super::mul::{DeepMul, Double, Half};
use super::shift::CompareScaled;
use super::sub::{Excess, Sub};
use super::{Digits, IsOdd, IsZero, One, Two, Walks};
use crate::consts::U4;
use crate::engine::lazy::digits::Pick;
use crate::engine::lazy::{Ready, division, ordering, repeat, steps};
use crate::engine::repeat::{Done, First, Outcome, Second, Step, states};
use crate::repr::Nil;

/// The most digits in an exponent or a degree. The work grows with the cube of this.
pub type LongestExponent = crate::consts::U10;

/// A bound on `A^E`, for `E ≥ 1`. Most need only a few steps, which are shallower outside the loop.
pub type Bound<A, E, P, Up> =
    Outcome<Step<Step<Step<Squaring<Split<A, Nil>, E, Split<One, Nil>, P, Up>>>>>;

states! {
    Squaring<B: Division, E: Digits, R: Division, P: Digits, Up: Digits> => repeat::If<
        IsAtMost<E, One>,
        Finish<TimesIfOdd<B, E, R, P, Up>>,
        Halve<B, E, TimesIfOdd<B, E, R, P, Up>, P, Up>,
    >;
}

type TimesIfOdd<B, E, R, P, Up> = division::If<IsOdd<E>, Multiply<R, B, P, Up>, Ready<R>>;

steps! {
    Finish<R: Division> -> repeat = Done<First<R>, Second<R>>;
    Halve<B: Division, E: Digits, R: Division, P: Digits, Up: Digits> -> repeat = Squaring<
        division::Run<Keep<DeepMul<First<B>, First<B>>, Double<Second<B>>, P, Up>>,
        Half<E>,
        R,
        P,
        Up,
    >;
    Multiply<X: Division, Y: Division, P: Digits, Up: Digits> -> division =
        division::Run<Keep<DeepMul<First<X>, First<Y>>, Add<Second<X>, Second<Y>>, P, Up>>;
    Keep<M: Digits, S: Digits, P: Digits, Up: Digits> -> division =
        division::If<IsAtMost<Len<M>, P>, Ready<Split<M, S>>, Shorten<M, S, Excess<Len<M>, P>, Up>>;
    Shorten<M: Digits, S: Digits, K: Digits, Up: Digits> -> division =
        Split<Add<<K as Walks>::Cut<M>, Up>, Add<S, K>>;
}

/// How `T^N × 10^E` compares with `M × 10^F`, for a `T` and an `M` above zero.
///
/// With no zero at its end, a power that has been cut lies strictly between its bounds. So a tie is
/// seen exactly, at a precision no greater than the length of `M`. A square is never cut.
pub type ComparePower<T, N, E, M, F> = Attempt<
    Trimmed<T>,
    N,
    Add<E, DeepMul<N, Sub<Len<T>, Len<Trimmed<T>>>>>,
    M,
    F,
    Add<Len<T>, Pick<IsAtMost<N, Two>, Len<T>, U4>>,
>;

type Trimmed<T> = <T as Digits>::Trimmed;
type Attempt<A, N, E, M, F, P> = ordering::Run<Try<A, N, E, M, F, P>>;
/// Runs `S` once `A`, which is not zero, is known. The compiler would unroll a `Run` while it builds this crate.
type Once<A, S> = ordering::If<IsZero<A>, Ready<Less>, S>;
type Against<X, E, M, F> = CompareScaled<First<X>, Add<Second<X>, E>, M, F>;

steps! {
    Try<A: Digits, N: Digits, E: Digits, M: Digits, F: Digits, P: Digits> -> ordering =
        Once<A, FromBelow<Bound<A, N, P, Nil>, A, N, E, M, F, P>>;
    FromBelow<X: Division, A: Digits, N: Digits, E: Digits, M: Digits, F: Digits, P: Digits> -> ordering =
        ordering::If<
            IsZero<Second<X>>,
            Ready<Against<X, E, M, F>>,
            ordering::ElseIf<<Against<X, E, M, F> as Ordering>::IsLess, Again<A, N, E, M, F, P>, Ready<Greater>>,
        >;
    Again<A: Digits, N: Digits, E: Digits, M: Digits, F: Digits, P: Digits> -> ordering =
        Once<A, FromAbove<Bound<A, N, P, One>, A, N, E, M, F, P>>;
    FromAbove<X: Division, A: Digits, N: Digits, E: Digits, M: Digits, F: Digits, P: Digits> -> ordering =
        ordering::If<<Against<X, E, M, F> as Ordering>::IsAtMost, Ready<Less>, Try<A, N, E, M, F, Double<P>>>;
}
