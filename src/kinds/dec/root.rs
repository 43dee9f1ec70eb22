//! Correctly rounded roots.
//!
//! With `t = ⌊2r⌋` for the true root `r`, the value `2t` for an exact `t`, or else `2t + 1`, lies
//! on the same side of every half as `4r` does. So dividing it by 4 rounds as `r` would.

use core::marker::PhantomData;

use super::kind::{Apply, Op};
use super::normal::{Normal, Prefer};
use super::round::{HalfToEven, ManyPlaces};
use crate::consts::U4;
use crate::engine::digits::{One, Two};
use crate::engine::lazy::dec::If;
use crate::engine::lazy::int::{After, Pick};
use crate::engine::lazy::steps;
use crate::kinds::int::cmp::{Compare, IsBelow, IsSame};
use crate::kinds::int::scale::{Rounded, Shifted, ShiftedPast};
use crate::kinds::number::AsInt;
use crate::repr::Nil;
use crate::undefined::{Undefined, causes::Inexact};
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
        IsBelow<int!(ManyPlaces - E), Places>,
        TryExact<M, E, N, Places>,
        RootToPlaces<M, One, E, N, Places>,
    >;
}

/// The `N`th root of the integer `M`, undefined unless it is exact.
pub type ExactRoot<M, N> = After<N, Confirm<int!(iroot(M, N)), M, N>>;

steps! {
    /// Powers of a number that does not end in zero do not either, so `N` must divide `E`.
    TryExact<M: Int, E: Int, N: Int, Places: Int> -> dec =
        Prefer<Normal<ExactRoot<M, N>, int!(div_exact(E, N))>, RootToPlaces<M, One, E, N, Places>>;
    Confirm<R: Int, M: Int, N: Int> -> int = Pick<IsSame<int!(R ** N), M>, R, Undefined<Inexact>>;
    RootToPlaces<M: Int, D: Int, E: Int, N: Int, Places: Int> -> dec =
        Normal<RoundedRoot<M, D, int!(E + N * Places), N>, int!(-Places)>;
}

/// The `N`th root of `M / D × 10^E`, rounded to an integer. The root of the sign is what finds a
/// bad degree or an even root of a negative.
pub type RoundedRoot<M, D, E, N> =
    int!(iroot(signum(M), N) * After<N, Scaled<int!(abs(M) * 2 ** N), D, E, N>>);

steps! {
    Scaled<M: Int, D: Int, E: Int, N: Int> -> int =
        After<M, Doubled<Shifted<M, E>, ShiftedPast<M, D, int!(-E)>, N>>;
    Doubled<Top: Int, Bottom: Int, N: Int> -> int =
        After<N, Halved<int!(iroot(Top / Bottom, N)), Top, Bottom, N>>;
    Halved<T: Int, Top: Int, Bottom: Int, N: Int> -> int =
        Rounded<HalfToEven, int!(2 * T + Compare<Top, int!(T ** N * Bottom)>), U4, Nil>;
}
