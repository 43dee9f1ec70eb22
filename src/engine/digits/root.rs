//! Roots, rounded down, one digit at a time.
//!
//! ```text
//! root(X) = 10 root(X / 10^n) + d,  for the largest d that keeps root(X)^n ≤ X
//! ```
//!
//! A square root carries its remainder as long division does, and so needs no squares:
//! `(10q + d)² = 100q² + (20q + d)d`.

use core::marker::PhantomData;

use super::cmp::{Compare, IsAtMost, IsEqual};
use super::div::{Division, Split};
use super::length::Len;
use super::log::Reaches;
use super::mul::{Double, Times};
use super::pow::IsPowerAtMost;
use super::search::{Probe, Search};
use super::shift::Cut;
use super::{Append, Digit, Digits, High, IsZero, Low, One, Two};
use crate::engine::boolean::{Flag, True};
use crate::engine::lazy::digits::{If, Pick, Run};
use crate::engine::lazy::{ElseIf, Ready, division, flag, steps};
use crate::repr::Nil;

/// The `N`th root of `X`, for `N ≥ 1`. If `2^N` is longer than `X`, the root is zero or one.
pub type Root<X, N> = If<
    flag::Pick<IsAtMost<N, Two>, True, Reaches<Two, N, Len<X>>>,
    ElseIf<
        IsEqual<N, Two>,
        SquareRoot<X>,
        Ready<Pick<IsEqual<N, One>, X, Pick<IsZero<X>, Nil, One>>>,
    >,
    NextGroup<X, N>,
>;

type HigherRoot<X, N> = If<IsZero<X>, Ready<Nil>, NextGroup<X, N>>;

type SqrtRem<X> = division::If<IsZero<X>, Ready<Split<Nil, Nil>>, NextPair<X>>;

steps! {
    SquareRoot<X: Digits> -> digits = <SqrtRem<X> as Division>::Quotient;
    NextPair<X: Digits> -> division = division::Run<BringDownPair<SqrtRem<High<High<X>>>, X>>;
    BringDownPair<S: Division, X: Digits> -> division =
        division::Run<FindDigit<S::Quotient, Append<Append<S::Remainder, Low<High<X>>>, Low<X>>>>;
    FindDigit<Q: Digits, R: Digits> -> division =
        division::Run<WriteDigit<Q, R, Search<Squares<Double<Q>, R>>>>;
    WriteDigit<Q: Digits, R: Digits, D: Digit> -> division =
        <Split<Q, R> as Division>::Take<D, Append<Double<Q>, D>>;

    NextGroup<X: Digits, N: Digits> -> digits = Run<Extend<HigherRoot<Cut<X, N>, N>, X, N>>;
    Extend<Q: Digits, X: Digits, N: Digits> -> digits = Append<Q, Search<Powers<Q, X, N>>>;
}

/// `Twice` is double the root so far, and `R` the remainder.
pub struct Squares<Twice, R>(PhantomData<(Twice, R)>);

impl<Twice: Digits, R: Digits> Probe for Squares<Twice, R> {
    type Try<D: Digit> = Compare<R, Times<D, Append<Twice, D>>>;
}

pub struct Powers<Q, X, N>(PhantomData<(Q, X, N)>);

impl<Q: Digits, X: Digits, N: Digits> Probe for Powers<Q, X, N> {
    type Try<D: Digit> = <IsPowerAtMost<Append<Q, D>, N, X> as Flag>::AsOrdering;
}
