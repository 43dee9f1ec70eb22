//! Operations that choose by size.

use super::kind::{Apply, Op};
use super::normal::{Normal, Normalize};
use crate::engine::lazy::dec::If;
use crate::kinds::int::cmp::IsNegative;
use crate::kinds::int::scale::CompareScaled;
use crate::{Int, int};

/// The smaller of `A` and `B`.
#[doc = example!(dec::Min(1.5, 1.25) = "1.25")]
pub type Min<A, B> = Apply<Smaller, A, B>;

/// The larger of `A` and `B`.
#[doc = example!(dec::Max(1.5, 1.25) = "1.5")]
pub type Max<A, B> = Apply<Larger, A, B>;

/// The absolute value.
#[doc = example!(dec::Abs(-1.5) = "1.5")]
pub type Abs<X> = Apply<TakeSize, X>;

type IsLess<M, E, N, F> = IsNegative<CompareScaled<M, E, N, F>>;

pub enum Smaller {}

impl Op for Smaller {
    type Out<M: Int, E: Int, N: Int, F: Int> =
        If<IsLess<M, E, N, F>, Normalize<M, E>, Normalize<N, F>>;
}

pub enum Larger {}

impl Op for Larger {
    type Out<M: Int, E: Int, N: Int, F: Int> =
        If<IsLess<M, E, N, F>, Normalize<N, F>, Normalize<M, E>>;
}

pub enum TakeSize {}

impl Op for TakeSize {
    type Out<M: Int, E: Int, N: Int, F: Int> = Normal<int!(abs(M)), E>;
}
