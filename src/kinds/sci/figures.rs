//! Reading, dropping and setting significant figures.

use super::kind::{Apply, IsExact, Op, Value};
use super::place::{AtPlace, Measure, Order, Width};
use crate::engine::boolean::And;
use crate::engine::digits::One;
use crate::engine::lazy::sci::{After, ElseIf, If, Pick};
use crate::engine::lazy::{self, Fail, Ready, steps};
use crate::kinds::dec::round::HalfToEven;
use crate::kinds::int::cmp::{IsBelow, IsNegative, IsZero};
use crate::kinds::int::scale::{CompareScaled, Len, Rounded};
use crate::kinds::number::AsInt;
use crate::kinds::real::{Scale, Top};
use crate::repr::Nil;
use crate::undefined::causes::{FiguresBelowOne, LogOfZero, UnlimitedFigures};
use crate::{Int, Sci, Undefined, int};

/// The value of `X` with no count of figures, a `Dec`.
#[doc = example!(sci::Exact(2.540e-2) = "0.0254")]
pub type Exact<X> = Value<X>;

/// `X` with `Figures` significant figures: rounded with ties to even, or padded with zeros.
#[doc = example!(sci::Sig(2400, 3) = "2.40e3")]
pub type Sig<X, Figures> = Apply<SetFigures, X, AsInt<Figures>>;

/// The number of significant figures, a `Nat`. Undefined for an exact number.
#[doc = example!(sci::Figures(2.40e3) = "3")]
pub type Figures<X> = int::ToNat<AsInt<Apply<CountFigures, X>>>;

/// The power of ten that the first figure is worth, an `Int`. Undefined for an exact zero.
#[doc = example!(sci::Exponent(0.0254) = "-2")]
pub type Exponent<X> = AsInt<Apply<FirstPlace, X>>;

pub type IsExactZero<X> = And<IsExact<X>, IsZero<Top<X>>>;

/// The fewest figures among two numbers, at least one of which is inexact.
pub type Fewest<X, Y> = int!(
    min(
        Width<lazy::int::Pick<IsExact<X>, Top<Y>, Top<X>>>,
        Width<lazy::int::Pick<IsExact<Y>, Top<X>, Top<Y>>>,
    )
);

/// `N / D × 10^E` to `F` figures, for an `N` that is not zero.
pub type ToFigures<N, D, E, F> = After<N, FindFirstFigure<N, D, E, F>>;

steps! {
    /// The first figure of `N / D` is worth `10^(len N − len D)`, or a tenth of that if the digits
    /// of `N` sort before those of `D`.
    FindFirstFigure<N: Int, D: Int, E: Int, F: Int> -> sci = After<N, RoundAt<N, D, E, F, int!(
        F - 1 - Len<N> + Len<D>
            + lazy::int::Pick<IsNegative<CompareScaled<int!(abs(N)), Len<D>, int!(abs(D)), Len<N>>>, One, Nil>
    )>>;
    RoundAt<N: Int, D: Int, E: Int, F: Int, Shift: Int> -> sci =
        After<N, DropCarry<Rounded<HalfToEven, N, D, Shift>, int!(E - Shift), F>>;
    /// 9.96 to two figures rounds to 10.0, which has one too many.
    DropCarry<M: Int, Place: Int, F: Int> -> sci =
        If<IsBelow<F, Len<M>>, Shorten<M, Place>, Ready<AtPlace<M, Place>>>;
    Shorten<M: Int, Place: Int> -> sci = AtPlace<int!(M / 10), int!(Place + 1)>;
}

pub enum SetFigures {}

impl Op for SetFigures {
    type Out<X: Sci, F: Sci> = If<
        IsBelow<Top<F>, One>,
        Fail<FiguresBelowOne>,
        ElseIf<
            IsZero<Top<X>>,
            ElseIf<IsExact<X>, Measure<Nil, int!(1 - Top<F>)>, Ready<X>>,
            FindFirstFigure<Top<X>, One, Scale<X>, Top<F>>,
        >,
    >;
}

pub enum CountFigures {}

impl Op for CountFigures {
    type Out<X: Sci, Y: Sci> = Pick<IsExact<X>, Undefined<UnlimitedFigures>, Width<Top<X>>>;
}

pub enum FirstPlace {}

impl Op for FirstPlace {
    type Out<X: Sci, Y: Sci> = Pick<IsExactZero<X>, Undefined<LogOfZero>, Order<X>>;
}
