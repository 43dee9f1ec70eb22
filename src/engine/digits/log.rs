//! Logarithms, and the estimate that stops a hopeless power before it starts.
//!
//! `log10` curves downward, so a straight line between its values at two digits stays below it.
//! For a number whose first two digits are `a` and `b`:
//!
//! ```text
//! 0 ≤ log10(X) − (len(X) − 1 + log10(a) + b/10 × (log10(a + 1) − log10(a))) < 0.07
//! ```

use super::add::{Add, Adding};
use super::cmp::IsAtMost;
use super::div::Div;
use super::length::Len;
use super::mul::Mul;
use super::pow::IsPowerAtMost;
use super::shift::Shifting;
use super::sub::{Previous, Subtracting};
use super::{Digit, Digits, High, IsZero};
use crate::consts::U700;
use crate::engine::boolean::False;
use crate::engine::lazy::digits::{If, Run};
use crate::engine::lazy::{Ready, flag, steps};
use crate::repr::{D0, D6, Dig, Nil};
use crate::shorthand::FiveDigits;

type GreatestError = FiveDigits<U700, D0, D0>;

type Estimate<X> = <X as Estimating>::Estimate;

/// True only if `A^E ≥ 10^L`, and always when `A^E` has a twentieth more digits than that.
pub type Reaches<A, E, L> = flag::If<IsZero<E>, Ready<False>, MayReach<A, E, L>>;

/// The largest `k` with `B^k ≤ X`, for `X ≥ 1` and `B ≥ 2`. It starts from a guess that is never
/// too low.
pub type Log<X, B> = Run<Guess<X, B, Estimate<X>, Estimate<B>>>;

steps! {
    Guess<X: Digits, B: Digits, OfX: Digits, OfB: Digits> -> digits =
        If<IsZero<X>, Ready<Nil>, Lower<X, B, Div<Add<OfX, GreatestError>, OfB>>>;
    MayReach<A: Digits, E: Digits, L: Digits> -> flag =
        flag::If<IsAtMost<Mul<Len<A>, E>, L>, Ready<False>, EstimateReach<A, E, L>>;
    EstimateReach<A: Digits, E: Digits, L: Digits> -> flag =
        IsAtMost<<D6 as Digit>::Pad<L>, Mul<E, Estimate<A>>>;
    Lower<X: Digits, B: Digits, K: Digits> -> digits =
        If<IsPowerAtMost<B, K, X>, Ready<K>, Lower<X, B, Previous<K>>>;
}

pub trait Estimating {
    /// At most `log10(Self)`, in millionths.
    type Estimate: Digits;
    /// The fractional part of the estimate. `A` and `B` are the last two digits passed.
    type Mantissa<A: Digit, B: Digit>: Digits;
}

impl Estimating for Nil {
    type Estimate = Nil;
    type Mantissa<A: Digit, B: Digit> =
        <A::Log as Adding>::Add<High<B::Times<<A::Log as Subtracting>::TakeFrom<A::NextLog>>>>;
}

impl<H: Digits, D: Digit> Estimating for Dig<H, D> {
    type Estimate = <<D6 as Digit>::Pad<Len<H>> as Adding>::Add<
        <<Len<H::High> as Shifting>::Cut<D::Append<H>> as Estimating>::Mantissa<D0, D0>,
    >;
    type Mantissa<A: Digit, B: Digit> = H::Mantissa<D, A>;
}
