//! π, and the angle of a point.
//!
//! Reflections bring the point to within π/4 of the x-axis. Then `(x, y) → (5x + y, 5y − x)` turns it
//! back by exactly `atan(1/5)`, at most three times, until `y / x` is below 1/5.

use core::marker::PhantomData;

use super::estimate::{Estimate, Nearest, NegatedIf, Units};
use super::tiny::{IsTiny, JustInside};
use crate::consts::U7;
use crate::engine::boolean::Flag;
use crate::engine::digits::add::{Add, Next};
use crate::engine::digits::cmp::IsLess;
use crate::engine::digits::div::{Division, Split};
use crate::engine::digits::mul::Times;
use crate::engine::digits::sub::{Excess, Sub};
use crate::engine::digits::{AsNat, Digits, One, Two};
use crate::engine::fixed::constants::{AtanOfFifth, HalfPi, Multiple};
use crate::engine::fixed::series::{Alternating, Arc, SeriesError};
use crate::engine::fixed::{DigitsAt, IntAt, Quotient};
use crate::engine::lazy::digits::{If, Pick};
use crate::engine::lazy::{dec::After, division, flag, steps};
use crate::engine::repeat::{First, Second};
use crate::kinds::dec::kind::{Apply, Op};
use crate::kinds::int::cmp::IsNegative;
use crate::kinds::int::scale::Len;
use crate::kinds::number::AsInt;
use crate::repr::{D5, Nil};
use crate::{Dec, False, Int, True, int, type_fn};

/// π, correctly rounded to `Places` places.
#[doc = example!(dec::Pi(6) = "3.141593")]
pub type Pi<Places> = Apply<HalfTurn, AsInt<Places>>;

/// The arctangent in radians, correctly rounded to `Places` places.
#[doc = example!(dec::Atan(1, 6) = "0.785398")]
pub type Atan<X, Places> = Apply<TakeArctangent, X, AsInt<Places>>;

/// The angle in radians of the point (`X`, `Y`), correctly rounded to `Places` places. Before it is
/// rounded, it is above −π and at most π. The angle of the origin is 0.
#[doc = example!(dec::Atan2(-1, -1, 6) = "-2.356194")]
pub type Atan2<Y, X, Places> = Apply<TakeAngle<AsInt<Places>>, Y, X>;

pub enum HalfTurn {}

impl Op for HalfTurn {
    type Out<Places: Int, E: Int, N: Int, F: Int> = Nearest<Self, Places>;
}

impl Estimate for HalfTurn {
    type Estimated<W: Digits> = AsNat<Multiple<HalfPi, Two, W>>;
    type ErrorBound<W: Digits> = Two;
}

pub enum TakeArctangent {}

impl Op for TakeArctangent {
    type Out<M: Int, E: Int, Places: Int, F: Int> = OfParts<M, E, One, Nil, Places>;
}

pub struct TakeAngle<Places>(PhantomData<Places>);

impl<Places: Int> Op for TakeAngle<Places> {
    type Out<M: Int, E: Int, N: Int, F: Int> = After<Places, OfPoint<M, E, N, F, Places>>;
}

type_fn! {
    /// For `y = M × 10^E` and `x = N × 10^F`.
    pub type OfParts<M: Int, E: Int, N: Int, F: Int, Places: Int>: Dec = if M == 0 {
        if N < 0 { Nearest<HalfTurn, Places> } else { 0 }
    } else if N > 0 && IsTiny<M, N, int!(E - F), Places> {
        JustInside<M, N, int!(E - F), Places>
    } else if N == 0 {
        Nearest<Angle<M, E, N, F, int!(Len<M> + E), False>, Places>
    } else if N < 0 {
        Nearest<Angle<M, E, N, F, int!(max(Len<M> + E, Len<N> + F)), True>, Places>
    } else {
        Nearest<Angle<M, E, N, F, int!(max(Len<M> + E, Len<N> + F)), False>, Places>
    };
}

/// The angle of a point whose larger part is below `10^Order`, and at least a tenth of that.
pub struct Angle<M, E, N, F, Order, IsLeft>(PhantomData<(M, E, N, F, Order, IsLeft)>);

impl<M: Int, E: Int, N: Int, F: Int, Order: Int, IsLeft: Flag> Estimate
    for Angle<M, E, N, F, Order, IsLeft>
{
    type Estimated<W: Digits> = IntAt<
        W,
        WithSign<
            M,
            DigitsAt<
                W,
                Reflect<
                    Units<N, int!(F + AsNat<W> + 1 - Order)>,
                    Units<M, int!(E + AsNat<W> + 1 - Order)>,
                    IsLeft,
                    W,
                >,
            >,
        >,
    >;
    /// Cutting the parts short moves the angle by under 2 units. The quotient adds 1, and each constant 2.
    type ErrorBound<W: Digits> = Add<SeriesError<W>, U7>;
}

steps! {
    OfPoint<M: Int, E: Int, N: Int, F: Int, Places: Int> -> dec = OfParts<M, E, N, F, Places>;
    WithSign<M: Int, Size: Digits> -> int = NegatedIf<IsNegative<M>, Size>;
    Reflect<X: Digits, Y: Digits, IsLeft: Flag, W: Digits> -> digits = If<
        IsLess<X, Y>,
        FromAxis<Y, X, One, IsLeft, W>,
        FromAxis<X, Y, Pick<IsLeft, Two, Nil>, flag::Pick<IsLeft, False, True>, W>,
    >;
    /// The point is `Along` the axis that is `Axis` quarter turns round, and `Across` it.
    FromAxis<Along: Digits, Across: Digits, Axis: Digits, IsPast: Flag, W: Digits> -> digits =
        DigitsAt<W, Expand<Rotated<Along, Across, Nil, W>, Multiple<HalfPi, Axis, W>, IsPast, W>>;
    Expand<Rest: Division, Axis: Digits, IsPast: Flag, W: Digits> -> digits =
        DigitsAt<W, Sum<Axis, Multiple<AtanOfFifth, First<Rest>, W>, Arc<Second<Rest>, W>, IsPast>>;
    Sum<Axis: Digits, Turns: Digits, Sums: Division, IsPast: Flag> -> digits =
        DigitsAt<Turns, Offset<Axis, Add<Turns, Alternating<Sums>>, IsPast>>;
    Offset<Axis: Digits, Size: Digits, IsPast: Flag> -> digits = Pick<IsPast, Add<Axis, Size>, Excess<Axis, Size>>;
    Rotate<X: Digits, Y: Digits, Turns: Digits, W: Digits> -> division =
        Rotated<Add<Times<D5, X>, Y>, Sub<Times<D5, Y>, X>, Next<Turns>, W>;
    Tangent<X: Digits, Y: Digits, Turns: Digits, W: Digits> -> division = Split<Turns, Quotient<Y, X, W>>;
}

/// The count of turns, and the tangent that is left.
type Rotated<X, Y, Turns, W> =
    division::If<IsLess<Times<D5, Y>, X>, Tangent<X, Y, Turns, W>, Rotate<X, Y, Turns, W>>;
