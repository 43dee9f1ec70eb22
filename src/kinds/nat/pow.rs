//! Powers.

use super::kind::{Apply, Limited, Op};
use crate::engine::digits::cmp::IsAtMost;
use crate::engine::digits::length::MaxDigits;
use crate::engine::digits::log::Reaches;
use crate::engine::digits::{self, AsNat, Digits, IsZero, One};
use crate::engine::lazy::digits::Pick;
use crate::engine::lazy::nat::{ElseIf, If};
use crate::engine::lazy::{Fail, Ready, steps};
use crate::undefined::causes::TooLarge;

/// `A ** E`. `0 ** 0` is 1.
#[doc = example!(nat::Pow(2, 10) = "1024")]
pub type Pow<A, E> = Apply<Raise, A, E>;

pub enum Raise {}

impl Op for Raise {
    type Out<A: Digits, E: Digits> = If<
        IsAtMost<A, One>,
        Ready<AsNat<Pick<IsZero<E>, One, A>>>,
        ElseIf<Reaches<A, E, MaxDigits>, Fail<TooLarge>, Power<A, E>>,
    >;
}

steps! {
    Power<A: Digits, E: Digits> -> nat = Limited<digits::pow::Pow<A, E>>;
}
