//! Long multiplication.
//!
//! ```text
//! m(10b + y) + c = 10(mb + carry) + digit,  where my + c = 10 carry + digit
//! (10a + x) × B = xB + 10(a × B)
//! ```
//!
//! The first line is the entry `Times{m}Carry{c}`, one look-up a digit. It has no parameters, so
//! the solver works out each multiple of `B` once. `MulOnto` is the second line, with the row `xB`
//! passed in, which lets the highest digit end the work.

use super::width::{Both, Of, OfBoth, Width};
use super::{High, Walks};
use crate::repr::*;

pub type Mul<A, B> = <OfBoth<A, B> as Width>::Mul<A, B>;
/// `A × B` deep inside a loop, where the tables have room for only five digits.
pub type DeepMul<A, B> =
    <Both<<A as Walks>::Within5, <B as Walks>::Within5> as Width>::DeepMul<A, B>;
pub type Times<D, B> = <Of<B> as Width>::Times<D, B>;
pub type Double<A> = Times<D2, A>;
/// `A / 2`, as `5A / 10`.
pub type Half<A> = High<Times<D5, A>>;
