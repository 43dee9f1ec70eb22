//! Roots.

use super::Int;
use crate::mirror::{Nat, Reason};

impl Int {
    /// As [`int::Isqrt`](crate::int::Isqrt).
    pub fn checked_isqrt(&self) -> Result<Nat, Reason> {
        Ok(self.checked_iroot(&2.into())?.size)
    }

    /// As [`int::Iroot`](crate::int::Iroot).
    pub fn checked_iroot(&self, degree: &Self) -> Result<Self, Reason> {
        if *degree <= Self::ZERO {
            return Err(Reason::DegreeBelowOne);
        }
        if self.negative && !degree.size.is_odd() {
            return Err(Reason::EvenRootOfNegative);
        }
        Ok(Self::new(
            self.negative,
            self.size.checked_iroot(&degree.size)?,
        ))
    }
}
