//! Powers. A negative power is an integer only for 1 and −1.

use super::cmp::IsNonZero;
use super::kind::{Apply, Op};
use super::sign::{IsMinus, Sign, Signed};
use crate::engine::digits::cmp::IsEqual;
use crate::engine::digits::length::MaxDigits;
use crate::engine::digits::log::Reaches;
use crate::engine::digits::{Digits, IsOdd, IsZero, One};
use crate::engine::lazy::int::{Pick, Run};
use crate::engine::lazy::{nat, steps};
use crate::kinds::nat::kind::OnDigits;
use crate::repr::Nil;
use crate::undefined::causes::{DivisionByZero, Inexact};
use crate::{Nat, Undefined};

/// `A ** E`, undefined if that is a fraction. `0 ** 0` is 1.
#[doc = example!(int::Pow(-2, 3) = "-8")]
pub type Pow<A, E> = Apply<Raise, A, E>;

pub enum Raise {}

impl Op for Raise {
    type Out<S: Sign, A: Digits, T: Sign, E: Digits> =
        Run<WithSign<S, E, nat::If<IsMinus<T>, Reciprocal<A>, Power<A, E>>>>;
}

steps! {
    Power<A: Digits, E: Digits> -> nat = OnDigits<crate::kinds::nat::pow::Raise, A, E>;
    Reciprocal<A: Digits> -> nat = nat::Pick<
        IsZero<A>,
        Undefined<DivisionByZero>,
        nat::Pick<IsEqual<A, One>, One, Undefined<Inexact>>,
    >;
    WithSign<S: Sign, E: Digits, Size: Nat> -> int = Pick<IsOdd<E>, Signed<S, Size>, Size>;
}

/// Whether `A ** abs(E)` is certain to pass the size limit. It is never worked out.
pub type IsHopeless<A, E> = IsNonZero<Apply<Foresee, A, E>>;

pub enum Foresee {}

impl Op for Foresee {
    type Out<S: Sign, A: Digits, T: Sign, E: Digits> = Pick<Reaches<A, E, MaxDigits>, One, Nil>;
}
