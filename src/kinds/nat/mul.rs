//! Products.

use super::kind::{Apply, Op};
use crate::Nat;
use crate::consts::U449;
use crate::engine::digits::cmp::IsAtMost;
use crate::engine::digits::width::{OfBoth, Width};
use crate::engine::digits::{self, AsNat, Digits};
use crate::engine::lazy::nat::If;
use crate::engine::lazy::{Fail, steps};
use crate::undefined::causes::TooLarge;

/// `A * B`.
#[doc = example!(nat::Prod(12, 18) = "216")]
pub type Prod<A, B> = <A as Nat>::NatMul<B>;

/// The product of the numbers from 1 to `X`.
#[doc = example!(nat::Factorial(5) = "120")]
pub type Factorial<X> = Apply<MultiplyUpTo, X>;

pub enum Multiply {}

impl Op for Multiply {
    type Out<A: Digits, B: Digits> = <OfBoth<A, B> as Width>::Prod<A, B>;
}

/// 449! has 998 digits, and 450! has 1,001.
type LastFactorial = U449;

pub enum MultiplyUpTo {}

impl Op for MultiplyUpTo {
    type Out<X: Digits, B: Digits> = If<IsAtMost<X, LastFactorial>, UpTo<X>, Fail<TooLarge>>;
}

steps! {
    UpTo<X: Digits> -> nat = AsNat<digits::factorial::Factorial<X>>;
}
