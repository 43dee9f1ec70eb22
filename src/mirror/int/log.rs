//! Logarithms.

use super::Int;
use crate::mirror::{Nat, Reason};

impl Int {
    /// As [`int::Ilog`](crate::int::Ilog).
    pub fn checked_ilog(&self, base: &Self) -> Result<Nat, Reason> {
        if self.negative {
            return Err(Reason::LogOfNegative);
        }
        self.size.checked_ilog(&base.max(&Self::ZERO).size)
    }
}
