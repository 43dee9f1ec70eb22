//! Finds the next digit of a quotient or a root in at most four tries.

use super::Digit;
use super::cmp::{Equal, Greater, Less, Ordering};
use crate::repr::*;

/// A question for `Search`, which gives the largest digit whose answer is not `Less`.
pub trait Probe {
    /// How the target compares with what the digit `D` would give.
    type Try<D: Digit>: Ordering;
}

denary_macros::table!(search);
