//! Roots.

use super::ToNat;
use super::kind::{Apply, Op};
use super::sign::{IsMinus, Sign, Signed};
use crate::boolean::{And, Not, Or};
use crate::digits::{Digits, IsOdd, IsZero, Two};
use crate::lazy::int::If;
use crate::lazy::{ElseIf, Fail, steps};
use crate::nat;
use crate::nat::kind::OnDigits;
use crate::undefined::causes::{DegreeBelowOne, EvenRootOfNegative};

/// The square root, rounded down: a `Nat`.
#[doc = example!(int::Isqrt(99) = "9")]
pub type Isqrt<X> = ToNat<Iroot<X, Two>>;

/// The `N`th root, rounded toward zero.
#[doc = example!(int::Iroot(-30, 3) = "-3")]
pub type Iroot<X, N> = Apply<Extract, X, N>;

pub enum Extract {}

impl Op for Extract {
    type Out<S: Sign, X: Digits, T: Sign, N: Digits> = If<
        Or<IsMinus<T>, IsZero<N>>,
        Fail<DegreeBelowOne>,
        ElseIf<And<IsMinus<S>, Not<IsOdd<N>>>, Fail<EvenRootOfNegative>, Root<S, X, N>>,
    >;
}

steps! {
    Root<S: Sign, X: Digits, N: Digits> -> int = Signed<S, OnDigits<nat::root::Extract, X, N>>;
}
