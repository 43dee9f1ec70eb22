//! The sine and the cosine.
//!
//! With `|x| = qπ/2 + r`, the quarter turns `q` choose among `sin r`, `cos r`, `−sin r` and `−cos r`.
//! A cosine is one turn ahead of a sine, and a sine of a negative number is two.

use core::marker::PhantomData;

use super::estimate::{Estimate, Nearest, Units};
use super::tiny::{IsTiny, JustInside, RoundsAsOne};
use crate::consts::U3;
use crate::engine::digits::add::Add;
use crate::engine::digits::div::{DivRem, Division, Split};
use crate::engine::digits::mul::Half;
use crate::engine::digits::one_digit::Difference;
use crate::engine::digits::{AsNat, Digits, IsOdd, IsZero, One, Two};
use crate::engine::fixed::constants::{HalfPi, Of, Spare};
use crate::engine::fixed::series::{SeriesError, Wave};
use crate::engine::fixed::{Cut, InReach, IntAt, PairAt, Whole};
use crate::engine::lazy::digits::Pick;
use crate::engine::lazy::int::If;
use crate::engine::lazy::{division, steps};
use crate::engine::repeat::{First, Second};
use crate::kinds::dec::RoundTo;
use crate::kinds::dec::kind::{Apply, Op};
use crate::kinds::int::kind::DigitsOf;
use crate::kinds::int::scale::Len;
use crate::kinds::number::AsInt;
use crate::repr::Nil;
use crate::{Dec, Int, int, type_fn};

/// The sine of `X` radians, correctly rounded to `Places` places.
#[doc = example!(dec::Sin(1, 6) = "0.841471")]
pub type Sin<X, Places> = Apply<TakeSine, X, AsInt<Places>>;

/// The cosine of `X` radians, correctly rounded to `Places` places.
#[doc = example!(dec::Cos(3, 6) = "-0.989992")]
pub type Cos<X, Places> = Apply<TakeCosine, X, AsInt<Places>>;

pub enum TakeSine {}

impl Op for TakeSine {
    type Out<M: Int, E: Int, Places: Int, F: Int> = SineOfParts<M, E, Places>;
}

pub enum TakeCosine {}

impl Op for TakeCosine {
    type Out<M: Int, E: Int, Places: Int, F: Int> = CosineOfParts<M, E, Places>;
}

type_fn! {
    pub type SineOfParts<M: Int, E: Int, Places: Int>: Dec = if M == 0 {
        0
    } else if IsTiny<M, One, E, Places> {
        JustInside<M, One, E, Places>
    } else if M < 0 {
        Nearest<Turned<M, E, Two>, Places>
    } else {
        Nearest<Turned<M, E, Nil>, Places>
    };

    pub type CosineOfParts<M: Int, E: Int, Places: Int>: Dec =
        if M == 0 || RoundsAsOne<int!(2 * (Len<M> + E)), Places> { RoundTo<One, Places> } else { Nearest<Turned<M, E, One>, Places> };
}

/// `sin(|M| × 10^E + Ahead × π/2)`.
pub struct Turned<M, E, Ahead>(PhantomData<(M, E, Ahead)>);

impl<M: Int, E: Int, Ahead: Digits> Estimate for Turned<M, E, Ahead> {
    type Estimated<W: Digits> =
        IntAt<W, Sum<Reduced<M, E, DigitsOf<int!(max(Len<M> + E, 0))>, W>, Ahead, W>>;
    /// `r` is within 3 units.
    type ErrorBound<W: Digits> = Add<SeriesError<W>, U3>;
}

/// `q` and `r`, for an `x` with `K` digits before its point.
type Reduced<M, E, K, W> = division::If<IsZero<K>, Keep<M, E, W>, Widen<M, E, W, Spare<K, W>>>;

steps! {
    Keep<M: Int, E: Int, W: Digits> -> division = Split<Nil, Units<M, int!(E + AsNat<W>)>>;
    Widen<M: Int, E: Int, W: Digits, More: Digits> -> division =
        PairAt<W, Divide<Units<M, int!(E + AsNat<W> + AsNat<More>)>, Of<HalfPi, InReach<Add<W, More>>>, More>>;
    Divide<X: Digits, Turn: Digits, More: Digits> -> division = PairAt<More, Shorten<DivRem<X, Turn>, More>>;
    Shorten<Parts: Division, More: Digits> -> division = Split<First<Parts>, Cut<Second<Parts>, More>>;
    Sum<Parts: Division, Ahead: Digits, W: Digits> -> int =
        IntAt<W, InQuadrant<Add<First<Parts>, Ahead>, Second<Parts>, W>>;
    InQuadrant<Q: Digits, R: Digits, W: Digits> -> int =
        IntAt<W, WithSign<Q, Wave<R, Pick<IsOdd<Q>, Nil, One>, Pick<IsOdd<Q>, Whole<W>, R>, W>>>;
    WithSign<Q: Digits, Sums: Division> -> int =
        If<IsOdd<Half<Q>>, Less<Second<Sums>, First<Sums>>, Less<First<Sums>, Second<Sums>>>;
    Less<A: Digits, B: Digits> -> int = Difference<A, B>;
}
