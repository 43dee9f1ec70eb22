//! Sums and differences, rounded at the coarsest last place among the inexact operands.

use super::kind::{Apply, BothExact, IsExact, Op, Value};
use super::place::AtPlace;
use crate::engine::boolean::{And, Not, Or};
use crate::engine::digits::One;
use crate::engine::lazy::sci::{After, ElseIf, If};
use crate::engine::lazy::{Ready, steps};
use crate::kinds::dec::round::HalfToEven;
use crate::kinds::int::cmp::IsBelow;
use crate::kinds::int::scale::{Len, Padded, Rounded, Shifted};
use crate::kinds::int::wide::{self, Limited};
use crate::kinds::real::{Scale, Top};
use crate::{Int, Sci, dec, int};

/// `X + Y`.
#[doc = example!(sci::Sum(12.11, 0.3) = "1.24e1")]
pub type Sum<X, Y> = Apply<Add, X, Y>;

/// `X - Y`.
#[doc = example!(sci::Diff(1.234, 1.231) = "3e-3")]
pub type Diff<X, Y> = Sum<X, Neg<Y>>;

/// `-X`.
#[doc = example!(sci::Neg(2.40) = "-2.40e0")]
pub type Neg<X> = Apply<Negate, X>;

pub enum Add {}

impl Op for Add {
    type Out<X: Sci, Y: Sci> = If<
        BothExact<X, Y>,
        ExactSum<X, Y>,
        ElseIf<
            Or<IsExact<X>, And<Not<IsExact<Y>>, IsBelow<Scale<X>, Scale<Y>>>>,
            AddTo<Top<Y>, Scale<Y>, Top<X>, Scale<X>>,
            AddTo<Top<X>, Scale<X>, Top<Y>, Scale<Y>>,
        >,
    >;
}

pub enum Negate {}

impl Op for Negate {
    type Out<X: Sci, Y: Sci> = If<IsExact<X>, ExactNegative<X>, Negative<X>>;
}

steps! {
    ExactSum<X: Sci, Y: Sci> -> sci = dec!(Value<X> + Value<Y>);
    ExactNegative<X: Sci> -> sci = dec!(-Value<X>);
    Negative<X: Sci> -> sci = AtPlace<int!(-Top<X>), Scale<X>>;
    /// Adds `N × 10^F` to `M × 10^Place`. An addend below a tenth of that place changes nothing.
    AddTo<M: Int, Place: Int, N: Int, F: Int> -> sci =
        If<IsBelow<int!(Len<N> + F), Place>, Ready<AtPlace<M, Place>>, Align<M, Place, N, F>>;
    Align<M: Int, Place: Int, N: Int, F: Int> -> sci =
        After<M, AddAligned<M, Place, Shifted<N, int!(F - Place)>, int!(max(Place - F, 0))>>;
    AddAligned<M: Int, Place: Int, N: Int, Extra: Int> -> sci =
        AtPlace<Limited<Rounded<HalfToEven, wide::Sum<Padded<M, Extra>, N>, One, int!(-Extra)>>, Place>;
}
