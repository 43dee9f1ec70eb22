//! Comparison, size and sign.

use core::cmp::Ordering;

use super::Int;
use crate::mirror::Nat;

impl Ord for Int {
    fn cmp(&self, other: &Self) -> Ordering {
        match (self.negative, other.negative) {
            (false, false) => self.size.cmp(&other.size),
            (false, true) => Ordering::Greater,
            (true, false) => Ordering::Less,
            (true, true) => other.size.cmp(&self.size),
        }
    }
}

impl Int {
    /// As [`int::Abs`](crate::int::Abs).
    pub fn abs(&self) -> Self {
        self.size.clone().into()
    }

    /// As [`int::Abs`](crate::int::Abs), giving a natural.
    pub fn unsigned_abs(&self) -> Nat {
        self.size.clone()
    }

    /// As [`int::Signum`](crate::int::Signum).
    pub fn signum(&self) -> Self {
        (self.cmp(&Self::ZERO) as i8).into()
    }
}
