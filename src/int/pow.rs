//! Powers. A negative power is an integer only for 1 and −1.

use super::kind::{Apply, Op};
use super::sign::{IsMinus, Sign, Signed};
use crate::digits::cmp::IsEqual;
use crate::digits::{Digits, IsOdd, IsZero, One};
use crate::lazy::int::{Pick, Run};
use crate::lazy::{nat, steps};
use crate::nat::kind::OnDigits;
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
    Power<A: Digits, E: Digits> -> nat = OnDigits<crate::nat::pow::Raise, A, E>;
    Reciprocal<A: Digits> -> nat = nat::Pick<
        IsZero<A>,
        Undefined<DivisionByZero>,
        nat::Pick<IsEqual<A, One>, One, Undefined<Inexact>>,
    >;
    WithSign<S: Sign, E: Digits, Size: Nat> -> int = Pick<IsOdd<E>, Signed<S, Size>, Size>;
}
