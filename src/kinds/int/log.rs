//! Logarithms.

use super::ToNat;
use super::kind::{Apply, Op};
use super::sign::{IsMinus, Sign};
use crate::consts::U10;
use crate::engine::digits::{Digits, Two};
use crate::engine::lazy::digits::Pick;
use crate::engine::lazy::int::If;
use crate::engine::lazy::{Fail, steps};
use crate::kinds::nat::kind::OnDigits;
use crate::nat;
use crate::repr::Nil;
use crate::undefined::causes::LogOfNegative;

/// The logarithm of `X` to `Base`, rounded down: a `Nat`.
#[doc = example!(int::Ilog(80, 3) = "3")]
pub type Ilog<X, Base> = ToNat<Apply<Logarithm, X, Base>>;

/// The logarithm to base 2, rounded down: a `Nat`.
#[doc = example!(int::Ilog2(1023) = "9")]
pub type Ilog2<X> = Ilog<X, Two>;

/// The logarithm to base 10, rounded down: a `Nat`.
#[doc = example!(int::Ilog10(1000) = "3")]
pub type Ilog10<X> = Ilog<X, U10>;

pub enum Logarithm {}

/// A negative base goes on as zero, since both are below two.
impl Op for Logarithm {
    type Out<S: Sign, X: Digits, T: Sign, B: Digits> =
        If<IsMinus<S>, Fail<LogOfNegative>, Log<X, Pick<IsMinus<T>, Nil, B>>>;
}

steps! {
    Log<X: Digits, B: Digits> -> int = OnDigits<nat::log::Logarithm, X, B>;
}
