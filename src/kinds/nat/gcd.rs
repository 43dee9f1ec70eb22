//! Common divisors and multiples.

use super::kind::{Apply, Limited, Op};
use crate::engine::digits::div::Div;
use crate::engine::digits::mul::Mul;
use crate::engine::digits::{self, AsNat, Digits, IsZero};
use crate::engine::lazy::nat::If;
use crate::engine::lazy::{Ready, steps};
use crate::repr::Nil;

/// The greatest common divisor. That of `A` and zero is `A`.
#[doc = example!(nat::Gcd(12, 18) = "6")]
pub type Gcd<A, B> = Apply<CommonDivisor, A, B>;

/// The least common multiple. That of `A` and zero is zero.
#[doc = example!(nat::Lcm(12, 18) = "36")]
pub type Lcm<A, B> = Apply<CommonMultiple, A, B>;

pub enum CommonDivisor {}

impl Op for CommonDivisor {
    type Out<A: Digits, B: Digits> = AsNat<digits::gcd::Gcd<A, B>>;
}

pub enum CommonMultiple {}

impl Op for CommonMultiple {
    type Out<A: Digits, B: Digits> = If<IsZero<B>, Ready<Nil>, Combine<A, B>>;
}

steps! {
    Combine<A: Digits, B: Digits> -> nat = Limited<Mul<A, Div<B, digits::gcd::Gcd<A, B>>>>;
}
