//! The number of digits, and the size limit.
//!
//! ```text
//! len(10a + x) + k = len(a) + (k + 1)
//! ```
//!
//! The count `k` is in the entry's name, so a digit takes one look-up.

use super::add::Adding;
use super::cmp::IsAtMost;
use super::{Digits, One};
use crate::boolean::{Flag, True};
use crate::repr::*;

denary_macros::table!(length);

/// The number of digits. Zero has none.
pub type Len<A> = <A as Counting>::Len0;
pub type IsWithinLimit<A> = <A as Counting>::Fits0;
