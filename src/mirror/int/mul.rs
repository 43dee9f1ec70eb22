//! Products.

use super::Int;
use crate::mirror::{Nat, Reason};

impl Int {
    pub(in crate::mirror) fn times(&self, other: &Self) -> Self {
        Self::new(self.negative != other.negative, &self.size * &other.size)
    }

    /// As [`int::Factorial`](crate::int::Factorial).
    pub fn checked_factorial(&self) -> Result<Nat, Reason> {
        Nat::try_from(self.clone())?.checked_factorial()
    }
}
