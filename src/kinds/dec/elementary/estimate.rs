//! From estimates of a value to its correct rounding.

use crate::consts::{U4, U5};
use crate::engine::digits::add::Add;
use crate::engine::digits::cmp::{IsEqual, IsLess};
use crate::engine::digits::length::{self, MaxDigits};
use crate::engine::digits::mul::Half;
use crate::engine::digits::shift::Rescale;
use crate::engine::digits::sub::Excess;
use crate::engine::digits::{AsNat, Digits, High};
use crate::engine::fixed::{Cut, DigitsAt, InReach, IntAt};
use crate::engine::lazy::int::{If, Pick};
use crate::engine::lazy::{Fail, Ready, digits, steps};
use crate::kinds::dec::normal::Normal;
use crate::kinds::int::cmp::{IsBelow, IsNegative};
use crate::kinds::int::kind::DigitsOf;
use crate::kinds::int::scale::Len;
use crate::kinds::int::sign::{MinusSign, Signed};
use crate::repr::Nil;
use crate::undefined::causes::TooLarge;
use crate::{Int, int};

/// A real number that can be estimated to any number `W` of places.
pub trait Estimate {
    /// In units of the last place.
    type Estimated<W: Digits>: Int;
    /// The number is within this many units of the estimate.
    type ErrorBound<W: Digits>: Digits;
}

/// The number `V` to `Places` places.
pub type Nearest<V, Places> = Normal<NearestUnits<V, Places, Nil>, int!(-Places)>;

/// The same, in units of its last place. `Lost` is how many digits its error has beyond the usual two.
pub type NearestUnits<V, Places, Lost> = If<
    IsBelow<MaxDigits, Places>,
    Fail<TooLarge>,
    Try<
        V,
        Add<DigitsOf<int!(FirstGuard + max(Places, 0))>, Lost>,
        Add<DigitsOf<int!(FirstGuard - 1 + max(-Places, 0))>, Lost>,
        FirstGuard,
    >,
>;

/// The size of `M × 10^E`, rounded down.
pub type Units<M, E> =
    Rescale<DigitsOf<M>, DigitsOf<int!(max(E, 0))>, DigitsOf<int!(min(max(-E, 0), Len<M>))>>;

pub type NegatedIf<C, Size> = Pick<C, Signed<MinusSign, AsNat<Size>>, AsNat<Size>>;

/// Enough that only about one rounding in 500 is in doubt at the first try.
type FirstGuard = U5;

steps! {
    /// The last `Dropped` of the `W` places follow the digit that decides the rounding.
    Try<V: Estimate, W: Digits, Dropped: Digits, Guard: Digits> -> int =
        IntAt<W, Judge<V, W, Dropped, Guard, V::Estimated<InReach<W>>, V::ErrorBound<InReach<W>>>>;
    Judge<V: Estimate, W: Digits, Dropped: Digits, Guard: Digits, Found: Int, Error: Digits> -> int = If<
        IsEqual<Round<Excess<DigitsOf<Found>, Error>, Dropped>, Round<Add<DigitsOf<Found>, Error>, Dropped>>,
        Ready<NegatedIf<IsNegative<Found>, Round<DigitsOf<Found>, Dropped>>>,
        Try<V, Add<W, More<Guard>>, Add<Dropped, More<Guard>>, Add<Guard, More<Guard>>>,
    >;
    RoundSize<A: Digits, Dropped: Digits> -> digits =
        High<Add<Cut<A, digits::Pick<IsLess<Dropped, length::Len<A>>, Dropped, length::Len<A>>>, U5>>;
}

type More<Guard> = Add<Half<Guard>, U4>;
type Round<A, Dropped> = DigitsAt<Dropped, RoundSize<A, Dropped>>;
