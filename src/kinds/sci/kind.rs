//! The trait `Sci`.

use crate::engine::boolean::{And, Flag};
use crate::repr::Nil;
use crate::{Dec, Real};

/// A number with a count of significant figures, or an exact one. Every [`Dec`] is an exact one.
///
/// This one bound allows every operation of [`sci!`](crate::sci!).
///
/// - A product, quotient, power or root keeps the fewest figures among its inexact operands, and a
///   sum keeps the coarsest last place. Each is correctly rounded, with ties to even.
/// - Exact operands give an exact result, which is undefined if it does not end.
/// - A cancellation gives a zero that keeps its last place: `1.23 - 1.23` is `0e-2`. It counts as
///   one figure. Multiplying or dividing it moves its place by the other operand's exponent.
/// - An exact zero times anything is an exact zero.
/// - Comparison is by value alone: `1.20 == 1.2` holds, although the two types differ.
///
/// ```
/// use denary::prelude::*;
///
/// fn area<Radius: Sci>() -> &'static str {
///     <sci!(3.14159 * Radius ** 2)>::STR
/// }
/// assert_eq!(area::<sci!(2.0)>(), "1.3e1");
/// assert_eq!(<sci!(1.23 - 1.23)>::STR, "0e-2");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a decimal or a scientific number",
    label = "expected a `Sci`, such as `sci!(2.40e3)`"
)]
pub trait Sci: Real {
    #[doc(hidden)]
    type SciLeft<O: Op, Y: Sci>: Sci;
    #[doc(hidden)]
    type SciRight<O: Op, X: Sci>: Sci;
    #[doc(hidden)]
    type SciIsExact: Flag;
    #[doc(hidden)]
    type SciValue: Dec;
}

/// An operation on two defined numbers.
pub trait Op {
    type Out<X: Sci, Y: Sci>: Sci;
}

pub type Apply<O, X, Y = Nil> = <X as Sci>::SciLeft<O, Y>;
pub type IsExact<X> = <X as Sci>::SciIsExact;
pub type BothExact<X, Y> = And<IsExact<X>, IsExact<Y>>;
pub type Value<X> = <X as Sci>::SciValue;
