//! Shifts and bitwise operations.

use super::kind::{Apply, Op};
use super::log::Logarithm;
use super::mul::Multiply;
use super::pow::Raise;
use super::{Quot, Sum};
use crate::engine::digits::bits;
use crate::engine::digits::cmp::IsAtMost;
use crate::engine::digits::length::{Len, MaxDigits};
use crate::engine::digits::log::Reaches;
use crate::engine::digits::pow::Pow;
use crate::engine::digits::sub::{Previous, Sub};
use crate::engine::digits::width::{OfBoth, Width};
use crate::engine::digits::{AsNat, Digits, High, IsZero, One, Two};
use crate::engine::lazy::nat::{ElseIf, If};
use crate::engine::lazy::{Fail, Ready, steps};
use crate::repr::Nil;
use crate::undefined::causes::TooLarge;

/// `A << K`. No bit is lost.
#[doc = example!(nat::Shl(3, 4) = "48")]
pub type Shl<A, K> = Apply<ShiftLeft, A, K>;

/// `A >> K`.
#[doc = example!(nat::Shr(50, 4) = "3")]
pub type Shr<A, K> = Apply<ShiftRight, A, K>;

/// `A & B`.
#[doc = example!(nat::BitAnd(0b1100, 0b1010) = "8")]
pub type BitAnd<A, B> = Apply<InBoth, A, B>;

/// `A | B`.
#[doc = example!(nat::BitOr(0b1100, 0b1010) = "14")]
pub type BitOr<A, B> = Apply<InEither, A, B>;

/// The bits that are in exactly one of `A` and `B`.
#[doc = example!(nat::Xor(0b1100, 0b1010) = "6")]
pub type Xor<A, B> = Apply<InOne, A, B>;

/// The least power of two that is at least `X`.
#[doc = example!(nat::NextPowerOfTwo(100) = "128")]
pub type NextPowerOfTwo<X> = Apply<RoundUp, X>;

pub enum ShiftLeft {}

impl Op for ShiftLeft {
    type Out<A: Digits, K: Digits> = If<
        IsZero<A>,
        Ready<Nil>,
        ElseIf<Reaches<Two, K, Sub<MaxDigits, Len<High<A>>>>, Fail<TooLarge>, Doubled<A, K>>,
    >;
}

pub enum ShiftRight {}

impl Op for ShiftRight {
    type Out<A: Digits, K: Digits> = If<Reaches<Two, K, Len<A>>, Ready<Nil>, Halved<A, K>>;
}

pub enum InBoth {}

impl Op for InBoth {
    type Out<A: Digits, B: Digits> = AsNat<bits::And<A, B>>;
}

pub enum InEither {}

impl Op for InEither {
    type Out<A: Digits, B: Digits> = <OfBoth<A, B> as Width>::Limited<bits::Or<A, B>>;
}

pub enum InOne {}

impl Op for InOne {
    type Out<A: Digits, B: Digits> = <OfBoth<A, B> as Width>::Limited<bits::Xor<A, B>>;
}

pub enum RoundUp {}

impl Op for RoundUp {
    type Out<X: Digits, B: Digits> = If<IsAtMost<X, One>, Ready<One>, PowerAbove<Previous<X>>>;
}

steps! {
    Doubled<A: Digits, K: Digits> -> nat = Apply<Multiply, AsNat<Pow<Two, K>>, AsNat<A>>;
    Halved<A: Digits, K: Digits> -> nat = Quot<AsNat<A>, AsNat<Pow<Two, K>>>;
    PowerAbove<X: Digits> -> nat = Apply<Raise, Two, Sum<Apply<Logarithm, AsNat<X>, Two>, One>>;
}
