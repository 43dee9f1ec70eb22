//! Roots.

use super::kind::{Apply, Op};
use crate::engine::digits::{self, AsNat, Digits, IsZero, Two};
use crate::engine::lazy::nat::If;
use crate::engine::lazy::{Fail, steps};
use crate::undefined::causes::DegreeBelowOne;

/// The square root, rounded down.
#[doc = example!(nat::Isqrt(99) = "9")]
pub type Isqrt<X> = Iroot<X, Two>;

/// The `N`th root, rounded down.
#[doc = example!(nat::Iroot(1000, 3) = "10")]
pub type Iroot<X, N> = Apply<Extract, X, N>;

pub enum Extract {}

impl Op for Extract {
    type Out<X: Digits, N: Digits> = If<IsZero<N>, Fail<DegreeBelowOne>, Root<X, N>>;
}

steps! {
    Root<X: Digits, N: Digits> -> nat = AsNat<digits::root::Root<X, N>>;
}
