//! Products.

use super::Sci;
use crate::mirror::{Int, Reason};

impl Sci {
    /// As [`sci::Prod`](crate::sci::Prod).
    pub fn checked_mul(&self, other: &Self) -> Result<Self, Reason> {
        if let (Some(left), Some(right)) = (self.as_exact(), other.as_exact()) {
            return Ok(left.checked_mul(right)?.into());
        }
        let product = self.top() * other.top();
        if self.is_exact_zero() || other.is_exact_zero() {
            Ok(Self::default())
        } else if product.is_zero() {
            Ok(Self::at_place(Int::ZERO, self.order() + other.order()))
        } else {
            Self::to_figures(
                &product,
                &1.into(),
                self.scale() + other.scale(),
                &self.fewest(other),
            )
        }
    }
}
