//! The trait `Ratio`, and the type of a fraction.

use core::marker::PhantomData;

use crate::engine::digits::Positive;
use crate::repr::Nil;
use crate::{Complex, Dec, Int, Real};

/// A fraction in lowest terms. Every [`Dec`] is one.
///
/// This one bound allows every operation of [`ratio!`](crate::ratio!).
///
/// ```
/// use denary::prelude::*;
///
/// fn parallel<A: Ratio, B: Ratio>() -> &'static str {
///     <ratio!(1 / (1 / A + 1 / B))>::STR
/// }
/// assert_eq!(parallel::<nat!(100), nat!(220)>(), "275/4");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an exact real number",
    label = "expected a `Ratio`, such as `ratio!(1 / 3)`"
)]
pub trait Ratio: Complex + Real {
    #[doc(hidden)]
    type RatioLeft<O: Op, Y: Ratio>: Ratio;
    #[doc(hidden)]
    type RatioRight<O: Op, A: Int, B: Int>: Ratio;
    #[doc(hidden)]
    type RatioAdd<Y: Ratio>: Ratio;
    #[doc(hidden)]
    type RatioAddToPlus<A: Positive>: Ratio;
    #[doc(hidden)]
    type RatioAddToMinus<A: Positive>: Ratio;
    #[doc(hidden)]
    type RatioNegated: Ratio;
    #[doc(hidden)]
    type RatioAsFraction: Ratio;
    #[doc(hidden)]
    type RatioAsDec: Dec;
}

/// An operation on `A / B` and `C / D`, each in lowest terms with a positive denominator.
pub trait Op {
    type Out<A: Int, B: Int, C: Int, D: Int>: Ratio;
}

pub type Apply<O, X, Y = Nil> = <X as Ratio>::RatioLeft<O, Y>;

/// The type that `ratio!` gives this value: a `Decimal` becomes a `Frac`.
pub type AsFraction<X> = <X as Ratio>::RatioAsFraction;

/// `N / D`. Only `Join` and a literal make one, both in lowest terms with `D` above one.
#[repr(transparent)]
pub struct Frac<N, D> {
    #[doc(hidden)]
    pub marker: PhantomData<fn() -> (N, D)>,
}

/// What a literal is spelled with. As a value, `Frac` itself would be called a private constructor.
pub type Fraction<N, D> = Frac<N, D>;
