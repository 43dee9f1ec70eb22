//! The parts and the size of a complex number.

use super::join::Join;
use super::kind::{Apply, AsRatio, Op};
use crate::engine::digits::div::Division;
use crate::engine::digits::{Digits, IsOdd};
use crate::kinds::int::div::Rounding;
use crate::kinds::int::sign::Sign;
use crate::kinds::number::AsInt;
use crate::kinds::ratio::round::ToDecBy;
use crate::{Ratio, dec, int, ratio};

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
    dec::Sqrt<ToDecBy<OffTheSquares, NormSqr<Z>, int!(2 * AsInt<Places> + 2)>, Places>;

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

/// Rounds an inexact norm to an even last digit. The square of a tie between two roots ends in 25
/// at that place, so the norm stays on its side of each one.
pub enum OffTheSquares {}

impl Rounding for OffTheSquares {
    type MovesAway<S: Sign, T: Sign, D: Division, B: Digits> = IsOdd<D::Quotient>;
}
