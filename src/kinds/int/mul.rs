//! Products.

use super::ToNat;
use super::kind::{Apply, Op};
use super::sign::{Sign, Signed, Times};
use crate::engine::digits::Digits;
use crate::kinds::nat::kind::OnDigits;
use crate::nat;

/// `A * B`.
#[doc = example!(int::Prod(-3, 5) = "-15")]
pub type Prod<A, B> = Apply<Multiply, A, B>;

/// The product of the numbers from 1 to `X`, a `Nat`. Undefined if `X` is negative.
#[doc = example!(int::Factorial(5) = "120")]
pub type Factorial<X> = nat::Factorial<ToNat<X>>;

pub enum Multiply {}

impl Op for Multiply {
    type Out<S: Sign, A: Digits, T: Sign, B: Digits> =
        Signed<Times<S, T>, OnDigits<nat::mul::Multiply, A, B>>;
}
