//! Quotients and remainders.

use super::Dec;
use crate::mirror::int::Rounding;
use crate::mirror::{Checked, Int, Nat, Reason};

impl Dec {
    /// As [`dec::Quot`](crate::dec::Quot).
    pub fn checked_div(&self, divisor: &Self) -> Result<Self, Reason> {
        Self::exact_quotient(
            &self.significand,
            &divisor.significand,
            self.scale() - divisor.scale(),
        )
    }

    /// `top / bottom × 10^scale`. A divisor's twos and fives each need a place, and multiplying by
    /// their partners is cheaper than dividing by them.
    pub(super) fn exact_quotient(top: &Int, bottom: &Int, scale: Int) -> Checked<Self> {
        let (digits, zeros) = bottom.trimmed();
        let (odd, twos) = digits.size().without(2, usize::MAX);
        let (rest, fives) = odd.without(5, usize::MAX);
        let partners = Nat::from(5_u8).power(&twos.into()) * Nat::from(2_u8).power(&fives.into());
        let quotient = top.checked_div_exact(&Int::new(bottom.is_negative(), rest))?;
        Self::normal(
            quotient * Int::from(partners),
            scale - zeros - Int::from(twos + fives),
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
