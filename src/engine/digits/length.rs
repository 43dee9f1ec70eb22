//! The number of digits.
//!
//! ```text
//! len(10a + x) + k = len(a) + (k + 1)
//! ```
//!
//! The count `k` is in the entry's name, so a digit of a short number takes one look-up. A long one
//! goes five digits at a time. `Within{k}` counts down in the same way, to tell a number's width.

use super::width::{Of, Width};
use super::{Digit, Tables, Walks};
use crate::consts::U5;
use crate::repr::*;

denary_macros::table!(max_digits);

/// The number of digits. Zero has none.
pub type Len<A> = <Of<A> as Width>::DigitCount<A>;

pub type LongLen<A> = <<D5 as Digit>::Cut<A> as Walks>::LenWith<A>;
pub type FiveMore<A> = <LongLen<A> as Tables>::Add<U5>;
