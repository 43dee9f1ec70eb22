//! The parts and the size of a complex number.

use super::join::Join;
use super::kind::{Apply, AsRatio, Op};
use crate::engine::digits::Two;
use crate::engine::lazy::dec::{After, If};
use crate::engine::lazy::steps;
use crate::kinds::dec::normal::Prefer;
use crate::kinds::dec::root::{ExactRoot, RootToPlaces};
use crate::kinds::dec::round::ManyPlaces;
use crate::kinds::int::cmp::IsBelow;
use crate::kinds::int::scale::Len;
use crate::kinds::number::AsInt;
use crate::kinds::real::{Bottom, Top};
use crate::repr::Nil;
use crate::{Int, Ratio, dec, int, ratio};

/// The real part, a `Ratio`.
#[doc = example!(complex::Re(1 / 2 - 3i) = "1/2")]
pub type Re<Z> = AsRatio<Apply<RealPart, Z>>;

/// The imaginary part, a `Ratio`.
#[doc = example!(complex::Im(1 / 2 - 3i) = "-3")]
pub type Im<Z> = AsRatio<Apply<ImaginaryPart, Z>>;

/// The conjugate.
#[doc = example!(complex::Conj(1 + 2i) = "1-2i")]
pub type Conj<Z> = Apply<Conjugate, Z>;

/// The square of the absolute value, a `Ratio`.
#[doc = example!(complex::NormSqr(3 + 4i) = "25")]
pub type NormSqr<Z> = AsRatio<Apply<SumOfSquares, Z>>;

/// The absolute value to `Places` places, with ties to even: a `Dec`.
#[doc = example!(complex::Abs(1 + i, 3) = "1.414")]
pub type Abs<Z, Places> = <AsRatio<Apply<Size, Z, AsInt<Places>>> as Ratio>::RatioAsDec;

pub enum RealPart {}

impl Op for RealPart {
    type Out<A: Ratio, B: Ratio, C: Ratio, D: Ratio> = A;
}

pub enum ImaginaryPart {}

impl Op for ImaginaryPart {
    type Out<A: Ratio, B: Ratio, C: Ratio, D: Ratio> = B;
}

pub enum Conjugate {}

impl Op for Conjugate {
    type Out<A: Ratio, B: Ratio, C: Ratio, D: Ratio> = Join<A, ratio!(-B)>;
}

pub enum SumOfSquares {}

impl Op for SumOfSquares {
    type Out<A: Ratio, B: Ratio, C: Ratio, D: Ratio> = ratio!(A * A + B * B);
}

pub enum Size {}

impl Op for Size {
    type Out<A: Ratio, B: Ratio, Places: Ratio, D: Ratio> =
        After<Top<Places>, SquareRoot<ratio!(A * A + B * B), Top<Places>>>;
}

steps! {
    SquareRoot<X: Ratio, Places: Int> -> dec = If<
        IsBelow<int!(ManyPlaces + 2 * Len<Bottom<X>>), Places>,
        TryExact<Top<X>, Bottom<X>, Places>,
        RootToPlaces<Top<X>, Bottom<X>, Nil, Two, Places>,
    >;
    TryExact<M: Int, D: Int, Places: Int> -> dec =
        Prefer<dec!(ExactRoot<M, Two> / ExactRoot<D, Two>), RootToPlaces<M, D, Nil, Two, Places>>;
}
