//! Sums and differences. Unlike signs subtract, and the comparison chooses which way.

use super::Int;
use crate::mirror::Nat;

impl Int {
    pub(in crate::mirror) fn plus(&self, other: &Self) -> Self {
        if self.negative == other.negative {
            return Self::new(self.negative, &self.size + &other.size);
        }
        let larger = if self.size < other.size { other } else { self };
        Self::new(larger.negative, self.size.abs_diff(&other.size))
    }

    pub(in crate::mirror) fn minus(&self, other: &Self) -> Self {
        self.plus(&other.negated())
    }

    pub(in crate::mirror) fn negated(&self) -> Self {
        Self::new(!self.negative, self.size.clone())
    }

    /// As [`int::AbsDiff`](crate::int::AbsDiff).
    pub fn abs_diff(&self, other: &Self) -> Nat {
        self.minus(other).size
    }
}
