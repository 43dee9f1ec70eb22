//! Sums and products with no size limit, for values on the way to a result that has one.

use super::kind::{Apply, Op};
use super::sign::{Sign, Signed, Times};
use crate::engine::digits::{self, AsNat, Digits};
use crate::nat;

pub type Sum<A, B> = Apply<Add, A, B>;
pub type Prod<A, B> = Apply<Multiply, A, B>;
/// `X`, or undefined if it is past the size limit.
pub type Limited<X> = Apply<Limit, X>;

pub enum Add {}

impl Op for Add {
    type Out<S: Sign, A: Digits, T: Sign, B: Digits> = S::Add<A, T, B>;
}

pub enum Multiply {}

impl Op for Multiply {
    type Out<S: Sign, A: Digits, T: Sign, B: Digits> =
        Signed<Times<S, T>, AsNat<digits::mul::Mul<A, B>>>;
}

pub enum Limit {}

impl Op for Limit {
    type Out<S: Sign, A: Digits, T: Sign, B: Digits> = Signed<S, nat::kind::Limited<A>>;
}
