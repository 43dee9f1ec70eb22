//! What every kind but `Complex` has in common.

use crate::read::float;
use crate::undefined::{Cause, Undefined};
use crate::{Int, Number};

/// A real number: a [`Ratio`](crate::Ratio) or a [`Sci`](crate::Sci), or any kind below them.
///
/// It holds the constants that read a number as a float. Name it in a bound to accept a number of
/// either kind.
///
/// ```
/// use denary::prelude::*;
///
/// fn value<X: Real>() -> f64 {
///     X::F64
/// }
/// assert_eq!(value::<ratio!(1 / 3)>(), 1.0 / 3.0);
/// assert_eq!(value::<sci!(6.02e23)>(), 6.02e23);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a real number",
    label = "expected a `Real`, such as `ratio!(1 / 3)` or `sci!(6.02e23)`"
)]
pub trait Real: Number {
    /// The nearest `f32`, with ties to even. A number that would round to infinity, or to zero
    /// without being zero, is a compile error. See [`Real`] for an example.
    const F32: f32 = f32::from_bits(float::F32.read(Self::NUMBER_AS_FORM) as u32);
    /// The nearest `f64`, by the same rules as [`F32`](Self::F32).
    const F64: f64 = f64::from_bits(float::F64.read(Self::NUMBER_AS_FORM));

    #[doc(hidden)]
    type RealTop: Int;
    #[doc(hidden)]
    type RealBottom: Int;
    #[doc(hidden)]
    type RealScale: Int;
}

/// Every real number is `Top / Bottom × 10^Scale`, with a positive `Bottom`.
pub type Top<X> = <X as Real>::RealTop;
pub type Bottom<X> = <X as Real>::RealBottom;
pub type Scale<X> = <X as Real>::RealScale;

#[diagnostic::do_not_recommend]
impl<R: Cause> Real for Undefined<R> {
    type RealTop = Self;
    type RealBottom = Self;
    type RealScale = Self;
}
