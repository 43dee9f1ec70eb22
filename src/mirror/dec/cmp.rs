//! Comparison and size.

use core::cmp::Ordering;

use super::Dec;

impl Ord for Dec {
    fn cmp(&self, other: &Self) -> Ordering {
        self.significand
            .cmp_scaled(&(self.scale() - other.scale()), &other.significand)
    }
}

impl Dec {
    /// As [`dec::Abs`](crate::dec::Abs).
    pub fn abs(&self) -> Self {
        Self::with_places(&self.significand.abs(), self.places)
    }
}
