//! The number of digits, and the size limit.
//!
//! ```text
//! len(10a + x) + k = len(a) + (k + 1)
//! ```
//!
//! The count `k` is in the entry's name, so a digit takes one look-up.

use super::add::Adding;
use super::cmp::IsLess;
use super::{Digits, One};
use crate::engine::boolean::{Flag, True};
use crate::repr::*;

denary_macros::table!(length);

/// The number of digits. Zero has none.
pub type Len<A> = <A as Counting>::Len0;
/// A number with the higher digits `H`, unless it has more than `MaxDigits` digits.
pub type Admit<H, N> = <<H as Counting>::Fits1 as Flag>::OrTooLarge<N>;
