//! Comparison and size.

use core::cmp::Ordering;

use super::Ratio;

impl Ord for Ratio {
    fn cmp(&self, other: &Self) -> Ordering {
        (&self.numer * other.bottom()).cmp(&(&other.numer * self.bottom()))
    }
}

impl Ratio {
    /// As [`ratio::Abs`](crate::ratio::Abs).
    pub fn abs(&self) -> Self {
        if self.numer.is_negative() {
            -self
        } else {
            self.clone()
        }
    }
}
