//! The trait `Complex`, and the type of a number with an imaginary part.

use core::marker::PhantomData;

use crate::repr::Nil;
use crate::{Number, Ratio};

/// A complex number whose two parts are fractions. Every [`Ratio`] is one.
///
/// This one bound allows every operation of [`complex!`](crate::complex!).
///
/// ```
/// use denary::prelude::*;
///
/// fn conductance<Z: Complex>() -> f64 {
///     <complex!(re(1 / Z))>::F64
/// }
/// assert_eq!(conductance::<complex!(3 + 4i)>(), 0.12);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an exact number",
    label = "expected a `Complex`, such as `complex!(1 + 2i)`"
)]
pub trait Complex: Number {
    #[doc(hidden)]
    type ComplexLeft<O: Op, W: Complex>: Complex;
    #[doc(hidden)]
    type ComplexRight<O: Op, A: Ratio, B: Ratio>: Complex;
    #[doc(hidden)]
    type ComplexAsRatio: Ratio;
}

/// An operation on `A + Bi` and `C + Di`. No part is a `Decimal`.
pub trait Op {
    type Out<A: Ratio, B: Ratio, C: Ratio, D: Ratio>: Complex;
}

pub type Apply<O, Z, W = Nil> = <Z as Complex>::ComplexLeft<O, W>;

/// The same value, undefined if it is not real.
pub type AsRatio<Z> = <Z as Complex>::ComplexAsRatio;

/// `Re + Im × i`. Only `Join` makes one, which keeps `Im` from being zero.
#[repr(transparent)]
pub struct Cx<Re, Im> {
    #[doc(hidden)]
    pub marker: PhantomData<fn() -> (Re, Im)>,
}
