//! Logarithms, and the estimate that stops a hopeless power before it starts.
//!
//! `log10` curves downward, so a straight line between its values at two digits stays below it.
//! For a number whose first two digits are `a` and `b`:
//!
//! ```text
//! 0 ≤ log10(X) − (len(X) − 1 + log10(a) + b/10 × (log10(a + 1) − log10(a))) < 0.07
//! ```

use super::add::Add;
use super::cmp::IsAtMost;
use super::div::Div;
use super::length::Len;
use super::mul::Mul;
use super::pow::IsPowerAtMost;
use super::sub::Previous;
use super::{Append, Digit, Digits, High, IsZero, Tables, Walks};
use crate::consts::U700;
use crate::engine::boolean::False;
use crate::engine::lazy::digits::{If, Run};
use crate::engine::lazy::{Ready, flag, steps};
use crate::repr::{D0, D6, Nil};
use crate::shorthand::FiveDigits;

type GreatestError = FiveDigits<U700, D0, D0>;

type Estimate<X> = <X as Walks>::Estimate;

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

/// The estimate for `10H + D`.
pub type Estimated<H, D> = <<D6 as Digit>::Pad<Len<H>> as Tables>::Add<
    <<Len<High<H>> as Walks>::Cut<Append<H, D>> as Walks>::Mantissa<D0, D0>,
>;
/// `log10(A + B / 10)` on the straight line.
pub type Interpolated<A, B> =
    <<A as Digit>::Log as Tables>::Add<High<<B as Digit>::Times<Rise<A>>>>;
type Rise<A> = <<A as Digit>::Log as Tables>::TakeFrom<<A as Digit>::NextLog>;
