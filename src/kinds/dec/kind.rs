//! The trait `Dec`.

use crate::engine::digits::{AsNat, Unround};
use crate::repr::{Negated, Nil};
use crate::{Int, Ratio, Sci};

/// A decimal that ends, held exactly. Every [`Int`] is one.
///
/// This one bound allows every operation of [`dec!`](crate::dec!).
///
/// ```
/// use denary::prelude::*;
///
/// fn with_tax<Price: Dec>() -> &'static str {
///     <dec!(round(Price * 1.19, 2))>::STR
/// }
/// assert_eq!(with_tax::<dec!(9.99)>(), "11.89");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a decimal",
    label = "expected a `Dec`, such as `dec!(1.5)`"
)]
pub trait Dec: Ratio + Sci {
    #[doc(hidden)]
    type DecLeft<O: Op, B: Dec>: Dec;
    #[doc(hidden)]
    type DecRight<O: Op, M: Int, E: Int>: Dec;
}

/// An operation on `M × 10^E` and `N × 10^F`. Neither exponent is positive.
pub trait Op {
    type Out<M: Int, E: Int, N: Int, F: Int>: Dec;
}

pub type Apply<O, A, B = Nil> = <A as Dec>::DecLeft<O, B>;

/// An integer that does not end in zero.
pub trait Significand: 'static {
    type AsInt: Int;
}

impl<U: Unround> Significand for U {
    type AsInt = AsNat<U>;
}

impl<U: Unround> Significand for Negated<U> {
    type AsInt = Self;
}
