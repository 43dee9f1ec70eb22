//! Powers. A negative power is a power of the reciprocal, and ends only if that does.

use super::Quot;
use super::kind::{Apply, Op};
use super::normal::Normal;
use crate::engine::digits::One;
use crate::engine::digits::length::MaxDigits;
use crate::engine::lazy::dec::{After, If};
use crate::engine::lazy::{Fail, steps};
use crate::kinds::int::cmp::{IsBelow, IsNegative};
use crate::kinds::number::AsInt;
use crate::kinds::real::{Scale, Top};
use crate::undefined::causes::TooLarge;
use crate::{Dec, Int, int};

/// `A ** K`, for an integer `K`. Undefined if the result does not end.
#[doc = example!(dec::Pow(2, -3) = "0.125")]
pub type Pow<A, K> = Apply<Raise, A, AsInt<K>>;

pub enum Raise {}

impl Op for Raise {
    type Out<M: Int, E: Int, K: Int, F: Int> =
        If<IsNegative<K>, Invert<Normal<M, E>, int!(-K)>, Guard<M, int!(E * K), K>>;
}

steps! {
    Invert<X: Dec, K: Int> -> dec = After<K, Inverted<Quot<One, X>, K>>;
    Inverted<X: Dec, K: Int> -> dec = After<K, Guard<Top<X>, int!(Scale<X> * K), K>>;
    Guard<M: Int, E: Int, K: Int> -> dec =
        If<IsBelow<MaxDigits, int!(-E)>, Fail<TooLarge>, Power<M, E, K>>;
    Power<M: Int, E: Int, K: Int> -> dec = Normal<int!(M ** K), E>;
}
