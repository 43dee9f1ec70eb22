//! Powers.

use super::Dec;
use crate::mirror::{Int, MAX_DIGITS, Reason};

impl Dec {
    /// As [`dec::Pow`](crate::dec::Pow).
    pub fn checked_pow(&self, exponent: &Int) -> Result<Self, Reason> {
        let base = if exponent.is_negative() {
            &Self::from(1).checked_div(self)?
        } else {
            self
        };
        let scale = base.scale() * exponent.abs();
        if scale.size().saturating_count() > MAX_DIGITS {
            return Err(Reason::TooLarge);
        }
        Self::normal(base.significand.checked_pow(&exponent.abs())?, scale)
    }
}
