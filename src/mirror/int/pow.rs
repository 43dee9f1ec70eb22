//! Powers.

use super::Int;
use crate::mirror::Reason;

impl Int {
    /// As [`int::Pow`](crate::int::Pow).
    pub fn checked_pow(&self, exponent: &Self) -> Result<Self, Reason> {
        if exponent.negative && !self.size.is_one() {
            return Err(if self.is_zero() {
                Reason::DivisionByZero
            } else {
                Reason::Inexact
            });
        }
        let size = self.size.checked_pow(&exponent.size)?;
        Ok(Self::new(self.negative && exponent.size.is_odd(), size))
    }
}
