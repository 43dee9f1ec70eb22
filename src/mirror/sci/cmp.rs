//! Comparison and size.

use core::cmp::Ordering;

use super::Sci;

impl Sci {
    /// Compares by value alone, as conditions on the kind [`Sci`](crate::Sci) do.
    pub fn cmp_value(&self, other: &Self) -> Ordering {
        self.top()
            .cmp_scaled(&(self.scale() - other.scale()), other.top())
    }

    /// As [`sci::Abs`](crate::sci::Abs).
    pub fn abs(&self) -> Self {
        if self.top().is_negative() {
            -self
        } else {
            self.clone()
        }
    }
}
