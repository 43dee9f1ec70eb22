//! Rounding.

use core::marker::PhantomData;

use super::Rem;
use super::div::DivideExactly;
use super::kind::{Apply, Op};
use super::normal::{Normal, Prefer};
use crate::consts::U20;
use crate::engine::boolean::{Flag, Or};
use crate::engine::digits::cmp::{Compare, IsAtMost, Ordering};
use crate::engine::digits::div::Division;
use crate::engine::digits::mul::Double;
use crate::engine::digits::{Digits, IsOdd, One};
use crate::engine::lazy::dec::{After, If};
use crate::engine::lazy::{flag, steps};
use crate::kinds::int::cmp::IsBelow;
use crate::kinds::int::div::{Down, Rounding, TowardZero, Up};
use crate::kinds::int::scale::{IsPastLimit, Len, Rounded};
use crate::kinds::int::sign::Sign;
use crate::kinds::number::AsInt;
use crate::repr::Nil;
use crate::{False, Int, True, int};

/// The greatest integer that is at most `X`, an `Int`.
#[doc = example!(dec::Floor(-3.5) = "-4")]
pub type Floor<X> = AsInt<Apply<RoundBy<Down>, X>>;

/// The least integer that is at least `X`, an `Int`.
#[doc = example!(dec::Ceil(-3.5) = "-3")]
pub type Ceil<X> = AsInt<Apply<RoundBy<Up>, X>>;

/// The integer part, an `Int`.
#[doc = example!(dec::Trunc(-3.5) = "-3")]
pub type Trunc<X> = AsInt<Apply<RoundBy<TowardZero>, X>>;

/// The part after the point, with the sign of `X`.
#[doc = example!(dec::Fract(-3.5) = "-0.5")]
pub type Fract<X> = Rem<X, One>;

/// The nearest integer, with halves away from zero: an `Int`.
#[doc = example!(dec::Round(2.5) = "3")]
pub type Round<X> = AsInt<Apply<RoundBy<HalfAway>, X>>;

/// `X` to `Places` places, with halves away from zero.
#[doc = example!(dec::RoundTo(0.125, 2) = "0.13")]
pub type RoundTo<X, Places> = Apply<RoundBy<HalfAway>, X, AsInt<Places>>;

/// The nearest integer, with ties to even: an `Int`.
#[doc = example!(dec::RoundTiesEven(2.5) = "2")]
pub type RoundTiesEven<X> = AsInt<Apply<RoundBy<HalfToEven>, X>>;

/// `X` to `Places` places, with ties to even.
#[doc = example!(dec::RoundTiesEvenTo(0.125, 2) = "0.12")]
pub type RoundTiesEvenTo<X, Places> = Apply<RoundBy<HalfToEven>, X, AsInt<Places>>;

pub struct RoundBy<R>(PhantomData<R>);

impl<R: Rounding> Op for RoundBy<R> {
    type Out<M: Int, E: Int, Places: Int, F: Int> = ToPlaces<R, M, One, E, int!(min(Places, -E))>;
}

/// `N / D × 10^E`, rounded by `R` to `Places` places.
pub type ToPlaces<R, N, D, E, Places> = After<Places, CountZeros<R, N, D, E, Places>>;

/// With more places than this to fill, it pays to see first whether the result is exact.
pub type ManyPlaces = U20;

steps! {
    /// An exact quotient has fewer than four places for each digit of `D`.
    CountZeros<R: Rounding, N: Int, D: Int, E: Int, Places: Int> -> dec = If<
        Or<IsBelow<int!(4 * Len<D> + ManyPlaces), int!(E + Places)>, IsPastLimit<N, D, int!(E + Places)>>,
        TryExact<R, N, D, E, Places>,
        RoundAndPlace<R, N, D, E, Places>,
    >;
    TryExact<R: Rounding, N: Int, D: Int, E: Int, Places: Int> -> dec =
        Prefer<<DivideExactly as Op>::Out<N, E, D, Nil>, RoundAndPlace<R, N, D, E, Places>>;
    RoundAndPlace<R: Rounding, N: Int, D: Int, E: Int, Places: Int> -> dec =
        Normal<Rounded<R, N, D, int!(E + Places)>, int!(-Places)>;
}

pub enum HalfAway {}

impl Rounding for HalfAway {
    type MovesAway<S: Sign, T: Sign, D: Division, B: Digits> = IsAtMost<B, Double<D::Remainder>>;
}

pub enum HalfToEven {}

/// An odd quotient breaks a tie as if the remainder were greater than half.
impl Rounding for HalfToEven {
    type MovesAway<S: Sign, T: Sign, D: Division, B: Digits> = flag::Pick<
        <Compare<Double<D::Remainder>, B, <IsOdd<D::Quotient> as Flag>::AsOrdering> as Ordering>::IsLess,
        False,
        True,
    >;
}
