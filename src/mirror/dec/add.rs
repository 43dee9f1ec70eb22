//! Sums and differences.

use super::Dec;
use crate::mirror::Int;

impl Dec {
    /// Both significands with their points aligned, and the places they then have.
    pub(super) fn aligned(&self, other: &Self) -> (Int, Int, usize) {
        let places = self.places.max(other.places);
        let align = |value: &Self| value.significand.padded(places - value.places);
        (align(self), align(other), places)
    }

    /// `digits / 10^places`, for no more places than an operand had.
    pub(super) fn with_places(digits: &Int, places: usize) -> Self {
        let zeros = if digits.is_zero() {
            places
        } else {
            digits.size().trailing_zeros().min(places)
        };
        Self {
            significand: Int::new(digits.is_negative(), digits.size().cut(zeros)),
            places: places - zeros,
        }
    }

    pub(in crate::mirror) fn plus(&self, other: &Self) -> Self {
        let (left, right, places) = self.aligned(other);
        Self::with_places(&(left + right), places)
    }

    pub(in crate::mirror) fn minus(&self, other: &Self) -> Self {
        self.plus(&other.negated())
    }

    pub(in crate::mirror) fn negated(&self) -> Self {
        Self::with_places(&-&self.significand, self.places)
    }
}
