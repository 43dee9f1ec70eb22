//! Logarithms.

use super::kind::{Apply, Op};
use crate::consts::U10;
use crate::engine::digits::cmp::{IsEqual, IsLess};
use crate::engine::digits::length::Len;
use crate::engine::digits::sub::Previous;
use crate::engine::digits::{self, AsNat, Digits, IsZero, Two};
use crate::engine::lazy::nat::{ElseIf, If};
use crate::engine::lazy::{Fail, Ready, steps};
use crate::undefined::causes::{BaseBelowTwo, LogOfZero};

/// The logarithm of `X` to `Base`, rounded down.
#[doc = example!(nat::Ilog(80, 3) = "3")]
pub type Ilog<X, Base> = Apply<Logarithm, X, Base>;

/// The logarithm to base 2, rounded down.
#[doc = example!(nat::Ilog2(1023) = "9")]
pub type Ilog2<X> = Ilog<X, Two>;

/// The logarithm to base 10, rounded down.
#[doc = example!(nat::Ilog10(1000) = "3")]
pub type Ilog10<X> = Ilog<X, U10>;

pub enum Logarithm {}

impl Op for Logarithm {
    type Out<X: Digits, B: Digits> = If<
        IsZero<X>,
        Fail<LogOfZero>,
        ElseIf<
            IsLess<B, Two>,
            Fail<BaseBelowTwo>,
            ElseIf<IsEqual<B, U10>, Ready<AsNat<Previous<Len<X>>>>, Log<X, B>>,
        >,
    >;
}

steps! {
    Log<X: Digits, B: Digits> -> nat = AsNat<digits::log::Log<X, B>>;
}
