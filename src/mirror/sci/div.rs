//! Quotients.

use super::Sci;
use crate::mirror::{Int, Reason};

impl Sci {
    /// As [`sci::Quot`](crate::sci::Quot).
    pub fn checked_div(&self, divisor: &Self) -> Result<Self, Reason> {
        match (self.as_exact(), divisor.as_exact()) {
            _ if divisor.top().is_zero() => Err(Reason::DivisionByZero),
            (Some(left), Some(right)) => Ok(left.checked_div(right)?.into()),
            _ if self.is_exact_zero() => Ok(Self::default()),
            _ if self.top().is_zero() => {
                Ok(Self::at_place(Int::ZERO, self.order() - divisor.order()))
            }
            _ => {
                let scale = self.scale() - divisor.scale();
                Self::to_figures(self.top(), divisor.top(), scale, &self.fewest(divisor))
            }
        }
    }

    /// As [`sci::Recip`](crate::sci::Recip).
    pub fn checked_recip(&self) -> Result<Self, Reason> {
        Self::from(1).checked_div(self)
    }
}
