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

use super::{Digit, Digits, High, Positive, Tenfold};
use crate::repr::*;

denary_macros::table!(mul);

/// `A × B`. A digit of `B` costs twice the recursion depth of a digit of `A`.
pub type Mul<A, B> = <A as Multiplying>::Mul<B>;
pub type Times<D, B> = <D as Digit>::Times<B>;
pub type Double<A> = <A as Multiplying>::Times2Carry0;
/// `A / 2`, as `5A / 10`.
pub type Half<A> = High<<A as Multiplying>::Times5Carry0>;
