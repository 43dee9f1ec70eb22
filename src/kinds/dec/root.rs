//! Correctly rounded roots.
//!
//! The root is found to one more digit, and a further digit tells whether anything follows that.
//! Those two round as the true root would.

use core::marker::PhantomData;

use super::kind::{Apply, Op};
use super::normal::{Normal, Prefer};
use super::round::{HalfToEven, ManyPlaces};
use crate::consts::U100;
use crate::engine::boolean::Or;
use crate::engine::digits::bounds::LongestExponent;
use crate::engine::digits::div::Division;
use crate::engine::digits::length::MaxDigits;
use crate::engine::digits::root::ScaledRoot;
use crate::engine::digits::{Append, AsNat, Low, One, Two};
use crate::engine::lazy::dec::If;
use crate::engine::lazy::int::{After, Pick};
use crate::engine::lazy::steps;
use crate::engine::lazy::{self, Fail, Ready};
use crate::kinds::int::cmp::{IsBelow, IsSame, IsZero};
use crate::kinds::int::kind::DigitsOf;
use crate::kinds::int::scale::{Len, Rounded};
use crate::kinds::int::wide;
use crate::kinds::number::AsInt;
use crate::repr::Nil;
use crate::undefined::{
    Undefined,
    causes::{Inexact, TooLarge},
};
use crate::{Int, int};

/// The square root to `Places` places, with ties to even.
#[doc = example!(dec::Sqrt(1200, 6) = "34.641016")]
pub type Sqrt<X, Places> = Root<X, Two, Places>;

/// The `N`th root to `Places` places, with ties to even.
#[doc = example!(dec::Root(-2, 3, 4) = "-1.2599")]
pub type Root<X, N, Places> = Apply<Extract<AsInt<Places>>, X, AsInt<N>>;

pub struct Extract<Places>(PhantomData<Places>);

impl<Places: Int> Op for Extract<Places> {
    type Out<M: Int, E: Int, N: Int, F: Int> = If<
        // An exact root has `−E / N` places.
        IsBelow<int!(ManyPlaces - E / max(N, 1)), Places>,
        TryExact<M, E, N, Places>,
        RootToPlaces<M, E, N, Places>,
    >;
}

/// The `N`th root of the integer `M`, undefined unless it is exact.
pub type ExactRoot<M, N> = After<N, Confirm<int!(iroot(M, N)), M, N>>;

steps! {
    /// Powers of a number that does not end in zero do not either, so `N` must divide `E`.
    TryExact<M: Int, E: Int, N: Int, Places: Int> -> dec =
        Prefer<Normal<ExactRoot<M, N>, int!(div_exact(E, N))>, RootToPlaces<M, E, N, Places>>;
    Confirm<R: Int, M: Int, N: Int> -> int = Pick<IsSame<int!(R ** N), M>, R, Undefined<Inexact>>;
    RootToPlaces<M: Int, E: Int, N: Int, Places: Int> -> dec =
        Normal<RoundedRoot<M, int!(E + N * Places), N>, int!(-Places)>;
}

/// The `N`th root of `M × 10^E`, rounded to an integer. The root of the sign is what finds a bad
/// degree or an even root of a negative.
pub type RoundedRoot<M, E, N> = After<
    E,
    Measure<int!(iroot(signum(M), N)), M, E, N, int!(div_ceil(Len<M> + E, max(N, 1)) + 1)>,
>;

steps! {
    /// The root has `Count` digits, with the one that it gains.
    Measure<Sign: Int, M: Int, E: Int, N: Int, Count: Int> -> int = lazy::int::If<
        Or<IsZero<Sign>, IsBelow<Count, One>>,
        Ready<Nil>,
        lazy::int::ElseIf<
            IsSame<N, One>,
            FirstDegree<M, E>,
            lazy::int::ElseIf<
                Or<IsBelow<int!(MaxDigits + 1), Count>, IsBelow<LongestExponent, Len<N>>>,
                Fail<TooLarge>,
                Search<Sign, M, int!(E + N), N, Count>,
            >,
        >,
    >;
    FirstDegree<M: Int, E: Int> -> int = Rounded<HalfToEven, M, One, E>;
    Search<Sign: Int, M: Int, E: Int, N: Int, Count: Int> -> int = After<M, Round<
        Sign,
        ScaledRoot<DigitsOf<M>, DigitsOf<int!(max(E, 0))>, DigitsOf<int!(min(E, 0))>, DigitsOf<N>, DigitsOf<Count>>,
    >>;
    Round<Sign: Int, Found: Division> -> int = Rounded<
        HalfToEven,
        wide::Prod<Sign, AsNat<Append<Found::Quotient, Low<Found::Remainder>>>>,
        U100,
        Nil,
    >;
}
