//! Quotients and remainders. The sizes are divided, and the rounding decides whether the quotient
//! moves one step away from zero.

use core::marker::PhantomData;

use super::ToNat;
use super::kind::{Apply, Op};
use super::sign::{IsMinus, Sign, Signed, Times};
use crate::engine::boolean::{False, Flag};
use crate::engine::digits::add::Next;
use crate::engine::digits::div::Division;
use crate::engine::digits::sub::Sub;
use crate::engine::digits::{AsNat, Digits, IsZero};
use crate::engine::lazy::digits::Pick;
use crate::engine::lazy::flag;
use crate::kinds::nat::div::{Divide as DivideSizes, Exact, Keep, Remainder};
use crate::kinds::nat::kind::OnDigits;

/// `A / B`, rounded toward zero.
#[doc = example!(int::Quot(-7, 2) = "-3")]
pub type Quot<A, B> = Apply<Divide<TowardZero>, A, B>;

/// `A % B`, with the sign of `A`.
#[doc = example!(int::Rem(-7, 2) = "-1")]
pub type Rem<A, B> = Apply<TakeRemainder, A, B>;

/// `A / B`, rounded down.
#[doc = example!(int::DivFloor(-7, 2) = "-4")]
pub type DivFloor<A, B> = Apply<Divide<Down>, A, B>;

/// `A / B`, rounded up.
#[doc = example!(int::DivCeil(-7, 2) = "-3")]
pub type DivCeil<A, B> = Apply<Divide<Up>, A, B>;

/// The quotient that leaves a remainder of zero or more.
#[doc = example!(int::DivEuclid(-7, -2) = "4")]
pub type DivEuclid<A, B> = Apply<Divide<Euclidean>, A, B>;

/// The remainder of [`DivEuclid`], a `Nat`.
#[doc = example!(int::RemEuclid(-7, 4) = "1")]
pub type RemEuclid<A, B> = ToNat<Apply<TakeEuclideanRemainder, A, B>>;

/// `A / B`, undefined if there is a remainder.
#[doc = example!(int::DivExact(-8, 2) = "-4")]
pub type DivExact<A, B> = Apply<DivideExactly, A, B>;

pub trait Rounding {
    /// Whether an inexact quotient moves away from zero. `D` is the division by the size `B`,
    /// and `S` and `T` are the signs of dividend and divisor.
    type MovesAway<S: Sign, T: Sign, D: Division, B: Digits>: Flag;
}

pub enum TowardZero {}

impl Rounding for TowardZero {
    type MovesAway<S: Sign, T: Sign, D: Division, B: Digits> = False;
}

pub enum Down {}

impl Rounding for Down {
    type MovesAway<S: Sign, T: Sign, D: Division, B: Digits> = IsMinus<Times<S, T>>;
}

pub enum Up {}

impl Rounding for Up {
    type MovesAway<S: Sign, T: Sign, D: Division, B: Digits> = IsMinus<Times<S, T::Flipped>>;
}

pub enum Euclidean {}

impl Rounding for Euclidean {
    type MovesAway<S: Sign, T: Sign, D: Division, B: Digits> = IsMinus<S>;
}

pub struct Divide<R>(PhantomData<R>);

impl<R: Rounding> Op for Divide<R> {
    type Out<S: Sign, A: Digits, T: Sign, B: Digits> =
        Signed<Times<S, T>, Sizes<Rounded<R, S, T>, A, B>>;
}

pub enum DivideExactly {}

impl Op for DivideExactly {
    type Out<S: Sign, A: Digits, T: Sign, B: Digits> = Signed<Times<S, T>, Sizes<Exact, A, B>>;
}

pub enum TakeRemainder {}

impl Op for TakeRemainder {
    type Out<S: Sign, A: Digits, T: Sign, B: Digits> = Signed<S, Sizes<Remainder, A, B>>;
}

pub enum TakeEuclideanRemainder {}

impl Op for TakeEuclideanRemainder {
    type Out<S: Sign, A: Digits, T: Sign, B: Digits> = Sizes<Residue<S>, A, B>;
}

type Sizes<K, A, B> = OnDigits<DivideSizes<K>, A, B>;
type Moves<R, S, T, D, B> =
    flag::Pick<IsZero<<D as Division>::Remainder>, False, <R as Rounding>::MovesAway<S, T, D, B>>;

pub struct Rounded<R, S, T>(PhantomData<(R, S, T)>);

impl<R: Rounding, S: Sign, T: Sign> Keep for Rounded<R, S, T> {
    type Out<D: Division, A: Digits, B: Digits> =
        AsNat<Pick<Moves<R, S, T, D, B>, Next<D::Quotient>, D::Quotient>>;
}

pub struct Residue<S>(PhantomData<S>);

impl<S: Sign> Keep for Residue<S> {
    type Out<D: Division, A: Digits, B: Digits> =
        AsNat<Pick<Moves<Euclidean, S, S, D, B>, Sub<B, D::Remainder>, D::Remainder>>;
}
