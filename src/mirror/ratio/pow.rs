//! Powers.

use super::Ratio;
use crate::mirror::{Int, Reason};

impl Ratio {
    /// As [`ratio::Pow`](crate::ratio::Pow).
    pub fn checked_pow(&self, exponent: &Int) -> Result<Self, Reason> {
        if self
            .numer
            .size()
            .max(&self.denom)
            .is_hopeless(exponent.size())
        {
            return Err(Reason::TooLarge);
        }
        let power = Self {
            numer: self.numer.checked_pow(&exponent.abs())?,
            denom: self.denom.checked_pow(exponent.size())?,
        };
        if exponent.is_negative() {
            power.checked_recip()
        } else {
            Ok(power)
        }
    }
}
