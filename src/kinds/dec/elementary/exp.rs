//! The exponential.
//!
//! ```text
//! e^x = 10^q × (5/4)^j × e^s,  where x = q ln 10 + r and r = j ln(5/4) + s
//! ```

use core::marker::PhantomData;

use super::estimate::{Estimate, NearestUnits, Units};
use super::tiny::RoundsAsOne;
use crate::consts::U41;
use crate::engine::boolean::Flag;
use crate::engine::digits::add::Add;
use crate::engine::digits::div::{DivRem, Division};
use crate::engine::digits::mul::{Double, Half};
use crate::engine::digits::sub::{Distance, Previous};
use crate::engine::digits::{AsNat, Digits, IsZero, One, Tenfold};
use crate::engine::fixed::IntAt;
use crate::engine::fixed::constants::{LnOfFiveQuarters, LnOfTen, Multiple};
use crate::engine::fixed::series::{Alternating, Exponential, SeriesError, Total};
use crate::engine::lazy::{self, Ready, dec::After, digits, repeat, steps};
use crate::engine::repeat::{Done, First, Outcome, Second, states};
use crate::kinds::dec::RoundTo;
use crate::kinds::dec::kind::{Apply, Op};
use crate::kinds::dec::normal::Normal;
use crate::kinds::int::div::Down;
use crate::kinds::int::kind::DigitsOf;
use crate::kinds::int::scale::DivideScaled;
use crate::kinds::int::scale::Len;
use crate::kinds::int::wide;
use crate::kinds::number::AsInt;
use crate::repr::Nil;
use crate::undefined::{Undefined, causes::TooLarge};
use crate::{Dec, False, Int, True, int, type_fn};

/// e to the power `X`, correctly rounded to `Places` places.
#[doc = example!(dec::Exp(1, 6) = "2.718282")]
pub type Exp<X, Places> = Apply<Exponentiate, X, AsInt<Places>>;

pub enum Exponentiate {}

impl Op for Exponentiate {
    type Out<M: Int, E: Int, Places: Int, F: Int> = After<
        M,
        Estimating<M, E, Places, Tens<lazy::int::Run<DivideScaled<Down, M, One, int!(E + 2)>>>>,
    >;
}

steps! {
    Estimating<M: Int, E: Int, Places: Int, Q: Int> -> dec = WithTens<M, E, Places, Q>;
}

type_fn! {
    /// `q`, from `100x` rounded down. It leaves `r` from −0.2 to 2.9, and negative only if `q` is zero.
    pub type Tens<Hundredths: Int>: Int = if Hundredths >= 0 {
        div_floor(wide::Prod<Hundredths, int!(4342944)>, 1e9)
    } else if Hundredths < -20 {
        div_floor(wide::Prod<Hundredths, int!(4342945)>, 1e9)
    } else {
        0
    };

    /// The result is below `10^(q + |q| / 10^6 + 2.1)`.
    pub type WithTens<M: Int, E: Int, Places: Int, Q: Int>: Dec = if M == 0 || RoundsAsOne<int!(Len<M> + E + 1), Places> {
        RoundTo<One, Places>
    } else if int!(Q + abs(Q) / 1e6 + 3 + Places) <= 0 {
        0
    } else if int!(abs(Q)) >= 1e6 {
        Undefined<TooLarge>
    } else if Q == 0 && M < 0 {
        Scaled<Reduced<M, E, Nil, True>, Places, Q>
    } else {
        Scaled<Reduced<M, E, DigitsOf<Q>, False>, Places, Q>
    };
}

type Scaled<V, Places, Q> = Normal<NearestUnits<V, int!(Places + Q), One>, int!(-Places)>;

/// `e^r`, for `x = M × 10^E` and the size `Q` of `q`.
pub struct Reduced<M, E, Q, IsFalling>(PhantomData<(M, E, Q, IsFalling)>);

impl<M: Int, E: Int, Q: Digits, IsFalling: Flag> Estimate for Reduced<M, E, Q, IsFalling> {
    type Estimated<W: Digits> =
        IntAt<W, TakeTens<Units<M, int!(E + AsNat<W>)>, Multiple<LnOfTen, Q, W>, IsFalling, W>>;
    /// `r` is within 3 units and `j` is at most 13, so `s` is within 29, where the slope is under
    /// 1.26. Each growth turns an error `e` into `1.25e + 1`, and `1.25^13` is under 20.
    type ErrorBound<W: Digits> = Tenfold<Double<Add<SeriesError<W>, U41>>>;
}

steps! {
    TakeTens<X: Digits, Tens: Digits, IsFalling: Flag, W: Digits> -> int =
        IntAt<W, TakeQuarters<Distance<X, Tens>, Multiple<LnOfFiveQuarters, One, W>, IsFalling, W>>;
    TakeQuarters<R: Digits, Quarter: Digits, IsFalling: Flag, W: Digits> -> int =
        IntAt<W, Expand<DivRem<R, Quarter>, IsFalling, W>>;
    Expand<Parts: Division, IsFalling: Flag, W: Digits> -> int =
        IntAt<W, Sum<Exponential<Second<Parts>, W>, First<Parts>, IsFalling>>;
    Sum<Sums: Division, J: Digits, IsFalling: Flag> -> int =
        AsNat<First<Outcome<Growing<digits::Pick<IsFalling, Alternating<Sums>, Total<Sums>>, J>>>>;
    Grow<Y: Digits, J: Digits> -> repeat = Growing<Add<Y, Half<Half<Y>>>, Previous<J>>;
}

states! {
    Growing<Y: Digits, J: Digits> => repeat::If<IsZero<J>, Ready<Done<Y>>, Grow<Y, J>>;
}
