//! Quotients and remainders.

use core::marker::PhantomData;

use super::kind::{Apply, Limited, Op};
use crate::engine::digits::add::{Add, Next};
use crate::engine::digits::div::{DivRem, Division};
use crate::engine::digits::sub::Sub;
use crate::engine::digits::{AsNat, Digits, IsZero};
use crate::engine::lazy::nat::{If, Pick};
use crate::engine::lazy::{Fail, steps};
use crate::undefined::causes::{DivisionByZero, Inexact};
use crate::{Nat, Undefined};

/// `A / B`, rounded down.
#[doc = example!(nat::Quot(7, 2) = "3")]
pub type Quot<A, B> = Apply<Divide<Quotient>, A, B>;

/// `A % B`.
#[doc = example!(nat::Rem(7, 2) = "1")]
pub type Rem<A, B> = Apply<Divide<Remainder>, A, B>;

/// `A / B`, rounded down.
#[doc = example!(nat::DivFloor(7, 2) = "3")]
pub type DivFloor<A, B> = Quot<A, B>;

/// `A / B`, rounded up.
#[doc = example!(nat::DivCeil(7, 2) = "4")]
pub type DivCeil<A, B> = Apply<Divide<Ceiling>, A, B>;

/// The Euclidean quotient, which for naturals is `A / B`.
#[doc = example!(nat::DivEuclid(7, 2) = "3")]
pub type DivEuclid<A, B> = Quot<A, B>;

/// The Euclidean remainder, which for naturals is `A % B`.
#[doc = example!(nat::RemEuclid(7, 2) = "1")]
pub type RemEuclid<A, B> = Rem<A, B>;

/// `A / B`, undefined if there is a remainder.
#[doc = example!(nat::DivExact(8, 2) = "4")]
pub type DivExact<A, B> = Apply<Divide<Exact>, A, B>;

/// The least multiple of `B` that is at least `A`.
#[doc = example!(nat::NextMultipleOf(13, 8) = "16")]
pub type NextMultipleOf<A, B> = Apply<Divide<Multiple>, A, B>;

/// Divides, and lets `K` make the result.
pub struct Divide<K>(PhantomData<K>);

impl<K: Keep> Op for Divide<K> {
    type Out<A: Digits, B: Digits> = If<IsZero<B>, Fail<DivisionByZero>, DivideAndKeep<K, A, B>>;
}

steps! {
    DivideAndKeep<K: Keep, A: Digits, B: Digits> -> nat = K::Out<DivRem<A, B>, A, B>;
}

/// What to keep of `D`, the division of `A` by `B`.
pub trait Keep {
    type Out<D: Division, A: Digits, B: Digits>: Nat;
}

pub enum Quotient {}

impl Keep for Quotient {
    type Out<D: Division, A: Digits, B: Digits> = AsNat<D::Quotient>;
}

pub enum Remainder {}

impl Keep for Remainder {
    type Out<D: Division, A: Digits, B: Digits> = AsNat<D::Remainder>;
}

pub enum Ceiling {}

impl Keep for Ceiling {
    type Out<D: Division, A: Digits, B: Digits> =
        Pick<IsZero<D::Remainder>, AsNat<D::Quotient>, AsNat<Next<D::Quotient>>>;
}

pub enum Exact {}

impl Keep for Exact {
    type Out<D: Division, A: Digits, B: Digits> =
        Pick<IsZero<D::Remainder>, AsNat<D::Quotient>, Undefined<Inexact>>;
}

pub enum Multiple {}

impl Keep for Multiple {
    type Out<D: Division, A: Digits, B: Digits> =
        Pick<IsZero<D::Remainder>, AsNat<A>, Limited<Add<A, Sub<B, D::Remainder>>>>;
}
