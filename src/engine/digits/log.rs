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
use super::mul::{Mul, Times};
use super::pow::IsPowerAtMost;
use super::shift::Cut;
use super::sub::{Previous, Sub};
use super::{Digit, Digits, High};
use crate::consts::{U100, U700};
use crate::engine::boolean::False;
use crate::engine::lazy::digits::{If, Run};
use crate::engine::lazy::{Ready, flag, steps};
use crate::repr::{D0, Dig, Nil};
use crate::shorthand::Then00;

type Million = Then00<Then00<U100>>;
type GreatestError = Then00<U700>;

/// At most `log10(X)`, in millionths.
type Estimate<X> =
    Add<Mul<Len<High<X>>, Million>, <Cut<X, Len<High<High<X>>>> as Estimating>::Mantissa<D0, D0>>;

/// True only if `A^E ≥ 10^L`, and always when `A^E` has a twentieth more digits than that.
pub type Reaches<A, E, L> =
    flag::If<IsAtMost<Mul<Len<A>, E>, L>, Ready<False>, EstimateReach<A, E, L>>;

/// The largest `k` with `B^k ≤ X`, for `X ≥ 1` and `B ≥ 2`. It starts from a guess that is never
/// too low.
pub type Log<X, B> = Run<Lower<X, B, Div<Add<Estimate<X>, GreatestError>, Estimate<B>>>>;

steps! {
    EstimateReach<A: Digits, E: Digits, L: Digits> -> flag =
        IsAtMost<Mul<L, Million>, Mul<E, Estimate<A>>>;
    Lower<X: Digits, B: Digits, K: Digits> -> digits =
        If<IsPowerAtMost<B, K, X>, Ready<K>, Lower<X, B, Previous<K>>>;
}

pub trait Estimating {
    /// The fractional part of the estimate. `A` and `B` are the last two digits passed.
    type Mantissa<A: Digit, B: Digit>: Digits;
}

impl Estimating for Nil {
    type Mantissa<A: Digit, B: Digit> = Add<A::Log, High<Times<B, Sub<A::NextLog, A::Log>>>>;
}

impl<H: Digits, D: Digit> Estimating for Dig<H, D> {
    type Mantissa<A: Digit, B: Digit> = H::Mantissa<D, A>;
}
