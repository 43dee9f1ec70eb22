//! Quotients and remainders.

use super::Dec;
use crate::mirror::int::Rounding;
use crate::mirror::{Int, Reason};

impl Dec {
    /// As [`dec::Quot`](crate::dec::Quot).
    pub fn checked_div(&self, divisor: &Self) -> Result<Self, Reason> {
        let (digits, zeros) = divisor.significand.trimmed();
        let extra = digits.size().len() * 10 / 3;
        let quotient = self.significand.padded(extra).checked_div_exact(&digits)?;
        Self::normal(
            quotient,
            self.scale() - divisor.scale() - zeros - Int::from(extra),
        )
    }

    /// As [`dec::Rem`](crate::dec::Rem).
    pub fn checked_rem(&self, divisor: &Self) -> Result<Self, Reason> {
        let (left, right, places) = self.aligned(divisor);
        Ok(Self::with_places(&left.checked_rem(&right)?, places))
    }

    /// As [`dec::Div`](crate::dec::Div).
    pub fn checked_div_to(&self, divisor: &Self, places: i32) -> Result<Self, Reason> {
        let (top, bottom) = (&self.significand, &divisor.significand);
        Self::to_places(
            top,
            bottom,
            self.scale() - divisor.scale(),
            places,
            Rounding::HalfToEven,
        )
    }
}
