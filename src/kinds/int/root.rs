//! Roots.

use super::ToNat;
use super::kind::{Apply, Op};
use super::sign::{IsMinus, Sign, Signed};
use crate::Undefined;
use crate::engine::boolean::{And, Not, Or};
use crate::engine::digits::{self, AsNat, Digits, IsOdd, IsZero, Two};
use crate::engine::lazy::int::{If, Pick};
use crate::engine::lazy::{Ready, steps};
use crate::undefined::causes::{DegreeBelowOne, EvenRootOfNegative};

/// The square root, rounded down: a `Nat`.
#[doc = example!(int::Isqrt(99) = "9")]
pub type Isqrt<X> = ToNat<Iroot<X, Two>>;

/// The `N`th root, rounded toward zero.
#[doc = example!(int::Iroot(-30, 3) = "-3")]
pub type Iroot<X, N> = Apply<Extract, X, N>;

type IsBelowOne<T, N> = Or<IsMinus<T>, IsZero<N>>;

pub enum Extract {}

/// One `If` covers both faults, since a root leaves no recursion depth to spare.
impl Op for Extract {
    type Out<S: Sign, X: Digits, T: Sign, N: Digits> = If<
        Or<IsBelowOne<T, N>, And<IsMinus<S>, Not<IsOdd<N>>>>,
        Ready<Pick<IsBelowOne<T, N>, Undefined<DegreeBelowOne>, Undefined<EvenRootOfNegative>>>,
        Root<S, X, N>,
    >;
}

steps! {
    Root<S: Sign, X: Digits, N: Digits> -> int = Signed<S, AsNat<digits::root::Root<X, N>>>;
}
