//! Quotients and remainders.

use super::Ratio;
use crate::mirror::Reason;

impl Ratio {
    /// As [`ratio::Recip`](crate::ratio::Recip).
    pub fn checked_recip(&self) -> Result<Self, Reason> {
        if self.numer.is_zero() {
            return Err(Reason::DivisionByZero);
        }
        Ok(Self {
            numer: self.numer.signum() * self.bottom(),
            denom: self.numer.unsigned_abs(),
        })
    }

    /// As [`ratio::Quot`](crate::ratio::Quot).
    pub fn checked_div(&self, divisor: &Self) -> Result<Self, Reason> {
        Ok(self * divisor.checked_recip()?)
    }

    /// As [`ratio::Rem`](crate::ratio::Rem).
    pub fn checked_rem(&self, divisor: &Self) -> Result<Self, Reason> {
        let left =
            (&self.numer * divisor.bottom()).checked_rem(&(&divisor.numer * self.bottom()))?;
        Ok(Self::reduced(&left, &(&self.denom * &divisor.denom)))
    }
}
