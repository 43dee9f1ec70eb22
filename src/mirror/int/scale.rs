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
    pub(in crate::mirror) fn zeros(&self) -> usize {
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

    /// Whether `self / divisor × 10^exponent` has too many digits before its point.
    pub(in crate::mirror) fn is_past_limit(&self, divisor: &Self, exponent: &Self) -> bool {
        let gap = exponent - Self::from(MAX_DIGITS);
        exponent.zeros() > 0 && self.abs().cmp_scaled(&gap, &divisor.abs()).is_ge()
    }

    /// `self / divisor × 10^exponent`, rounded to an integer.
    pub(in crate::mirror) fn rounded(
        &self,
        divisor: &Self,
        exponent: &Self,
        rounding: Rounding,
    ) -> Checked<Self> {
        if divisor.is_zero() {
            return Err(Reason::DivisionByZero);
        }
        if self.is_past_limit(divisor, exponent) {
            return Err(Reason::TooLarge);
        }
        self.padded(exponent.zeros())
            .divide(&divisor.shifted_past(self, &-exponent), rounding)
    }

    /// How `self × 10^gap` compares with `other`. Unless their first digits line up, only the signs
    /// and the lengths matter.
    pub(in crate::mirror) fn cmp_scaled(&self, gap: &Self, other: &Self) -> Ordering {
        let (left, right) = (self.signum(), other.signum());
        match (self.length() + gap).cmp(&other.length()) {
            Ordering::Less => left.cmp(&(&right + &right)),
            Ordering::Greater => (&left + &left).cmp(&right),
            Ordering::Equal => self.padded(gap.zeros()).cmp(&other.padded((-gap).zeros())),
        }
    }
}
