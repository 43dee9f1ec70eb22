//! Roots, rounded down, of a number that is never written out.
//!
//! The first digits are found one at a time, each the largest that keeps the power within `X`. From
//! a root `t` of `l` digits, one step of Newton's method then adds up to `l − len(n) − 1` more:
//!
//! ```text
//! t′ = ((n − 1)g + X / g^(n − 1)) / n,  where g = (t + 1) × 10^added
//! ```
//!
//! That is never too low, and is at most one too high, which a comparison settles.

use core::marker::PhantomData;

use super::add::{Add, Next};
use super::bounds::{Bound, ComparePower};
use super::cmp::{Greater, IsAtMost, IsEqual, IsLess, Less, Ordering};
use super::div::{Div, Division};
use super::length::Len;
use super::log::Reaches;
use super::mul::DeepMul;
use super::search::{Probe, Search};
use super::shift::{Pad, Rescale};
use super::square_root::SqrtRem;
use super::sub::{Excess, Previous, Sub};
use super::{Append, Digit, Digits, IsZero, One, Tenfold, Two};
use crate::consts::{U3, U12};
use crate::engine::boolean::{False, True};
use crate::engine::lazy::digits::Pick;
use crate::engine::lazy::repeat::{If, Run};
use crate::engine::lazy::{Ready, digits, flag, ordering, steps};
use crate::engine::repeat::{Done, First, Outcome, Second, states};
use crate::repr::Nil;

/// The `N`th root of `X`, for `N ≥ 1`. If `2^N` is longer than `X`, the root is zero or one.
pub type Root<X, N> = digits::If<
    flag::Pick<IsEqual<N, Two>, IsAtMost<Len<X>, U12>, False>,
    ShortSquareRoot<X>,
    OtherRoot<X, N>,
>;

/// The `N`th root of `M × 10^Up / 10^Down`, and zero if that is exact or else one. It needs
/// `M ≥ 1`, `N ≥ 2`, and the `Count` of digits in the root.
pub type ScaledRoot<M, Up, Down, N, Count> = Outcome<Growing<Scaled<M, Up, Down, N>, Nil, Count>>;

steps! {
    ShortSquareRoot<X: Digits> -> digits = First<SqrtRem<X>>;
    OtherRoot<X: Digits, N: Digits> -> digits = digits::If<
        flag::Pick<IsAtMost<X, One>, True, IsEqual<N, One>>,
        Ready<X>,
        digits::ElseIf<Reaches<Two, N, Len<X>>, Ready<One>, LongRoot<X, N>>,
    >;
    LongRoot<X: Digits, N: Digits> -> digits = First<ScaledRoot<X, Nil, Nil, N, Next<Div<Previous<Len<X>>, N>>>>;
}

pub trait Radicand {
    type Degree: Digits;
    /// How the power of `T × 10^Missing` compares with it, for `T ≥ 1`.
    type Rank<T: Digits, Missing: Digits>: Ordering;
    /// It, over `10^(Missing × Degree + K)`.
    type Over<Missing: Digits, K: Digits>: Digits;
}

pub struct Scaled<M, Up, Down, N>(PhantomData<(M, Up, Down, N)>);

impl<M: Digits, Up: Digits, Down: Digits, N: Digits> Radicand for Scaled<M, Up, Down, N> {
    type Degree = N;
    type Rank<T: Digits, Missing: Digits> =
        ComparePower<T, N, Add<Down, DeepMul<Missing, N>>, M, Up>;
    type Over<Missing: Digits, K: Digits> =
        digits::Run<Rescaled<M, Up, Add<Down, K>, DeepMul<Missing, N>>>;
}

/// Runs `S` once `G`, which is not zero, is known. The compiler would unroll a `Run` while it builds this crate.
type Once<G, S> = If<IsZero<G>, Ready<Done<Nil, Nil>>, S>;

states! {
    /// `T` is the root less its last `Missing` digits.
    Growing<X: Radicand, T: Digits, Missing: Digits> =>
        If<IsZero<Missing>, Finish<X, T>, Grow<X, T, Missing, Excess<Len<T>, Len<Tenfold<X::Degree>>>>>;
    /// `T` may be too high.
    Descending<X: Radicand, T: Digits, Missing: Digits> =>
        If<<X::Rank<T, Missing> as Ordering>::IsAtMost, Ready<Growing<X, T, Missing>>, Lower<X, T, Missing>>;
}

steps! {
    Rescaled<M: Digits, Up: Digits, Down: Digits, More: Digits> -> digits = Rescale<M, Up, Add<Down, More>>;
    Finish<X: Radicand, T: Digits> -> repeat = Done<T, Pick<<X::Rank<T, Nil> as Ordering>::IsEqual, Nil, One>>;
    Lower<X: Radicand, T: Digits, Missing: Digits> -> repeat = Descending<X, Previous<T>, Missing>;
    Grow<X: Radicand, T: Digits, Missing: Digits, Safe: Digits> -> repeat = If<
        IsZero<Safe>,
        OneDigit<X, T, Previous<Missing>>,
        Leap<X, Next<T>, Missing, Pick<IsLess<Safe, Missing>, Safe, Missing>, Previous<X::Degree>>,
    >;
    OneDigit<X: Radicand, T: Digits, Missing: Digits> -> repeat =
        Growing<X, Append<T, Search<Powers<X, T, Missing>>>, Missing>;
    Leap<X: Radicand, G: Digits, Missing: Digits, Added: Digits, Lower: Digits> -> repeat = Once<
        G,
        Newton<X, G, Sub<Missing, Added>, Added, Lower, Bound<G, Lower, Add<Add<Len<G>, Added>, U3>, Nil>>,
    >;
    Newton<X: Radicand, G: Digits, Missing: Digits, Added: Digits, Lower: Digits, Power: Division> -> repeat = Run<Average<
        X,
        Pad<DeepMul<Lower, G>, Added>,
        digits::Run<Share<X::Over<Missing, Add<DeepMul<Added, Lower>, Second<Power>>>, First<Power>>>,
        Missing,
    >>;
    Share<A: Digits, B: Digits> -> digits = Div<A, B>;
    Average<X: Radicand, Old: Digits, New: Digits, Missing: Digits> -> repeat =
        Descending<X, Div<Add<Old, New>, X::Degree>, Missing>;
}

pub struct Powers<X, T, Missing>(PhantomData<(X, T, Missing)>);

/// The search never tries a zero, so the candidate is above zero.
impl<X: Radicand, T: Digits, Missing: Digits> Probe for Powers<X, T, Missing> {
    type Try<D: Digit> =
        ordering::Pick<<X::Rank<Append<T, D>, Missing> as Ordering>::IsAtMost, Greater, Less>;
}
