//! Quotients.

use super::Complex;
use crate::mirror::Reason;

impl Complex {
    /// As [`complex::Quot`](crate::complex::Quot).
    pub fn checked_div(&self, divisor: &Self) -> Result<Self, Reason> {
        let (product, norm) = (self * divisor.conj(), divisor.norm_sqr());
        Ok(Self::new(
            product.re.checked_div(&norm)?,
            product.im.checked_div(&norm)?,
        ))
    }

    /// As [`complex::Recip`](crate::complex::Recip).
    pub fn checked_recip(&self) -> Result<Self, Reason> {
        Self::from(1).checked_div(self)
    }
}
