//! The natural logarithm.
//!
//! ```text
//! ln x = q ln 10 + j ln(5/4) + 2 atanh((m − 1) / (m + 1)),  where x = 10^q × (5/4)^j × m
//! ```
//!
//! `q` brings `x` to between 0.8 and 8, and `j` brings it below 1.25.

use core::marker::PhantomData;

use super::estimate::{Estimate, Nearest, NegatedIf, Units};
use crate::consts::{U8, U14, U125};
use crate::engine::digits::add::{Add, Next};
use crate::engine::digits::cmp::IsLess;
use crate::engine::digits::div::Division;
use crate::engine::digits::mul::{Double, Times};
use crate::engine::digits::shift::Pad;
use crate::engine::digits::sub::{Distance, Sub};
use crate::engine::digits::{AsNat, Digits, High, Two};
use crate::engine::fixed::constants::{LnOfFiveQuarters, LnOfTen, Multiple};
use crate::engine::fixed::series::{Arc, SeriesError, Total};
use crate::engine::fixed::{IntAt, Quotient, Whole};
use crate::engine::lazy::{Ready, repeat, steps};
use crate::engine::repeat::{Done, First, Outcome, Second, states};
use crate::kinds::dec::kind::{Apply, Op};
use crate::kinds::int::cmp::IsNegative;
use crate::kinds::int::kind::DigitsOf;
use crate::kinds::int::scale::Len;
use crate::kinds::int::wide;
use crate::kinds::number::AsInt;
use crate::repr::{D8, Nil};
use crate::undefined::Undefined;
use crate::undefined::causes::{LogOfNegative, LogOfZero};
use crate::{Bool, Dec, Int, int, type_fn};

/// The natural logarithm, correctly rounded to `Places` places. It is undefined unless `X` is positive.
#[doc = example!(dec::Ln(10, 6) = "2.302585")]
pub type Ln<X, Places> = Apply<TakeLogarithm, X, AsInt<Places>>;

pub enum TakeLogarithm {}

impl Op for TakeLogarithm {
    type Out<M: Int, E: Int, Places: Int, F: Int> = OfParts<M, E, Places>;
}

type_fn! {
    pub type OfParts<M: Int, E: Int, Places: Int>: Dec = if M < 0 {
        Undefined<LogOfNegative>
    } else if M == 0 {
        Undefined<LogOfZero>
    } else if M == 1 && E == 0 {
        0
    } else if AsNat<Units<M, int!(1 - Len<M>)>> < U8 {
        Nearest<Logarithm<M, E, int!(Len<M> + E - 1)>, Places>
    } else {
        Nearest<Logarithm<M, E, int!(Len<M> + E)>, Places>
    };
}

/// `ln(M × 10^E)`.
pub struct Logarithm<M, E, Q>(PhantomData<(M, E, Q)>);

impl<M: Int, E: Int, Q: Int> Estimate for Logarithm<M, E, Q> {
    type Estimated<W: Digits> = IntAt<
        W,
        Sum<Outcome<Lowering<Units<M, int!(E - Q + AsNat<W>)>, Nil, Pad<U125, Sub<W, Two>>>>, Q, W>,
    >;
    /// `m` is within 5 units, which moves its logarithm by under 7. The quotient adds under 3, and
    /// each constant 2.
    type ErrorBound<W: Digits> = Add<Double<SeriesError<W>>, U14>;
}

states! {
    Lowering<M: Digits, J: Digits, Limit: Digits> =>
        repeat::If<IsLess<M, Limit>, Ready<Done<M, J>>, Lower<M, J, Limit>>;
}

steps! {
    Lower<M: Digits, J: Digits, Limit: Digits> -> repeat = Lowering<High<Times<D8, M>>, Next<J>, Limit>;
    Sum<Lowered: Division, Q: Int, W: Digits> -> int = IntAt<W, AddParts<
        IsNegative<Q>,
        Multiple<LnOfTen, DigitsOf<Q>, W>,
        Multiple<LnOfFiveQuarters, Second<Lowered>, W>,
        IsLess<First<Lowered>, Whole<W>>,
        Arc<Quotient<Distance<First<Lowered>, Whole<W>>, Add<First<Lowered>, Whole<W>>, W>, W>,
    >>;
    AddParts<IsSmall: Bool, Tens: Digits, Steps: Digits, IsBelowOne: Bool, Rest: Division> -> int =
        wide::Sum<wide::Sum<NegatedIf<IsSmall, Tens>, AsNat<Steps>>, NegatedIf<IsBelowOne, Double<Total<Rest>>>>;
}
