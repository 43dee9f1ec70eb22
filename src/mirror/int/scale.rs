//! Integers times powers of ten: the ground that the kinds above `Int` share.

use core::cmp::Ordering;

use super::{Int, Rounding};
use crate::mirror::{Checked, MAX_DIGITS, Reason};

impl Int {
    /// The number of digits. Zero has none.
    pub(in crate::mirror) fn length(&self) -> Self {
        self.size.len().into()
    }

    /// The number without its trailing zeros, and how many there were.
    pub(in crate::mirror) fn trimmed(&self) -> (Self, Self) {
        let zeros = self.size.trailing_zeros();
        (Self::new(self.negative, self.size.cut(zeros)), zeros.into())
    }

    pub(in crate::mirror) fn padded(&self, zeros: usize) -> Self {
        Self::new(self.negative, self.size.padded(zeros))
    }

    /// As a count of zeros, where a negative number is none.
    fn zeros(&self) -> usize {
        if self.negative {
            0
        } else {
            self.size.saturating_count()
        }
    }

    /// `self × 10^exponent`, or `self` if the exponent is negative.
    pub(in crate::mirror) fn shifted(&self, exponent: &Self) -> Checked<Self> {
        if !self.is_zero() && exponent.zeros() > MAX_DIGITS.saturating_sub(self.size.len()) {
            return Err(Reason::TooLarge);
        }
        Ok(self.padded(exponent.zeros()))
    }

    /// As `shifted`, but no further than it takes to be ten times as large as `other`.
    pub(in crate::mirror) fn shifted_past(&self, other: &Self, exponent: &Self) -> Self {
        self.padded(exponent.zeros().min(other.size.len() + 1))
    }

    /// `self / divisor × 10^exponent`, rounded to an integer.
    pub(in crate::mirror) fn rounded(
        &self,
        divisor: &Self,
        exponent: &Self,
        rounding: Rounding,
    ) -> Checked<Self> {
        self.shifted(exponent)?
            .divide(&divisor.shifted_past(self, &-exponent), rounding)
    }

    /// How `self × 10^gap` compares with `other`.
    pub(in crate::mirror) fn cmp_scaled(&self, gap: &Self, other: &Self) -> Ordering {
        self.shifted_past(other, gap)
            .cmp(&other.shifted_past(self, &-gap))
    }
}
