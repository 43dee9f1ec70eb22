//! Quotients, remainders, and the two parts of a fraction.

use super::kind::{Apply, AsFraction, Op};
use super::mul::Multiply;
use super::reduce::{Joined, Reduced};
use crate::engine::digits::One;
use crate::engine::lazy::ratio::If;
use crate::engine::lazy::{Fail, steps};
use crate::kinds::int::cmp::{IsNegative, IsZero};
use crate::kinds::int::scale::CompareFractions;
use crate::kinds::int::wide::Prod;
use crate::kinds::number::AsInt;
use crate::kinds::real::{Bottom, Top};
use crate::repr::Nil;
use crate::undefined::causes::DivisionByZero;
use crate::{Int, int};

/// `A / B`.
#[doc = example!(ratio::Quot(2, -4) = "-1/2")]
pub type Quot<A, B> = Apply<Divide, A, B>;

/// `A % B`, with the sign of `A`.
#[doc = example!(ratio::Rem(-7 / 2, 3) = "-1/2")]
pub type Rem<A, B> = Apply<TakeRemainder, A, B>;

/// `1 / X`.
#[doc = example!(ratio::Recip(-2 / 3) = "-3/2")]
pub type Recip<X> = Quot<One, X>;

/// The numerator in lowest terms, which carries the sign: an `Int`.
#[doc = example!(ratio::Numer(6 / -4) = "-3")]
pub type Numer<X> = Top<AsFraction<X>>;

/// The denominator in lowest terms, a `Nat`.
#[doc = example!(ratio::Denom(6 / -4) = "2")]
pub type Denom<X> = int::ToNat<Bottom<AsFraction<X>>>;

/// `X` as a `Nat`, undefined if it is a fraction or is negative.
#[doc = example!(ratio::ToNat(6 / 2) = "3")]
pub type ToNat<X> = int::ToNat<AsInt<AsFraction<X>>>;

pub enum Divide {}

impl Op for Divide {
    type Out<A: Int, B: Int, C: Int, D: Int> =
        If<IsZero<C>, Fail<DivisionByZero>, Flip<A, B, C, D>>;
}

steps! {
    Flip<A: Int, B: Int, C: Int, D: Int> -> ratio =
        <Multiply as Op>::Out<A, B, int!(signum(C) * D), int!(abs(C))>;
}

pub enum TakeRemainder {}

impl Op for TakeRemainder {
    type Out<A: Int, B: Int, C: Int, D: Int> = If<
        IsNegative<CompareFractions<int!(abs(A)), B, Nil, int!(abs(C)), D, Nil>>,
        Joined<A, B>,
        Remainder<A, B, C, D>,
    >;
}

steps! {
    Remainder<A: Int, B: Int, C: Int, D: Int> -> ratio =
        Reduced<int!(Prod<A, D> % Prod<C, B>), Prod<B, D>>;
}
