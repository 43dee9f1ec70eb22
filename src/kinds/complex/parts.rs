//! The parts and the size of a complex number.

use super::join::Join;
use super::kind::{Apply, AsRatio, Op};
use crate::engine::lazy::dec::After;
use crate::engine::lazy::steps;
use crate::kinds::dec::round::ToPlaces;
use crate::kinds::int::div::{Down, Up};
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
pub type Abs<Z, Places> =
    dec::Sqrt<<AsRatio<Apply<Radicand, Z, AsInt<Places>>> as Ratio>::RatioAsDec, Places>;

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

/// A decimal whose square root rounds to `Places` places as that of the norm does.
pub enum Radicand {}

impl Op for Radicand {
    type Out<A: Ratio, B: Ratio, Places: Ratio, D: Ratio> =
        After<Top<Places>, Enclose<ratio!(A * A + B * B), int!(2 * Top<Places> + 2)>>;
}

steps! {
    /// The mean of the two roundings is the norm, or else lies between the same two squares.
    Enclose<X: Ratio, Places: Int> -> dec = dec!(
        (ToPlaces<Down, Top<X>, Bottom<X>, Nil, Places> + ToPlaces<Up, Top<X>, Bottom<X>, Nil, Places>) * 0.5
    );
}
