//! Products.

use super::Dec;
use crate::mirror::Reason;

impl Dec {
    /// As [`dec::Prod`](crate::dec::Prod).
    pub fn checked_mul(&self, other: &Self) -> Result<Self, Reason> {
        Self::normal(
            &self.significand * &other.significand,
            self.scale() + other.scale(),
        )
    }
}
