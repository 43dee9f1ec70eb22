//! Powers.

use super::Sci;
use crate::mirror::{Int, Reason};

impl Sci {
    /// As [`sci::Pow`](crate::sci::Pow).
    pub fn checked_pow(&self, exponent: &Int) -> Result<Self, Reason> {
        if exponent.is_zero() {
            return Ok(1.into());
        }
        if let Some(value) = self.as_exact() {
            return Ok(value.checked_pow(exponent)?.into());
        }
        let (digits, zeros) = self.top().trimmed();
        let (power, one) = (digits.checked_pow(&exponent.abs())?, Int::from(1));
        let (scale, count) = ((self.scale() + zeros) * exponent, self.top().length());
        match (exponent.is_negative(), power.is_zero()) {
            (true, true) => Err(Reason::DivisionByZero),
            (false, true) => Ok(Self::at_place(power, scale)),
            (true, false) => Self::to_figures(&one, &power, scale, &count),
            (false, false) => Self::to_figures(&power, &one, scale, &count),
        }
    }
}
