//! Powers, with the same test for a hopeless one as the types use.

use super::Complex;
use crate::mirror::{Int, Nat, Reason};

impl Complex {
    /// As [`complex::Pow`](crate::complex::Pow).
    pub fn checked_pow(&self, exponent: &Int) -> Result<Self, Reason> {
        if self.is_real() {
            return Ok(self.re.checked_pow(exponent)?.into());
        }
        let base = if exponent.is_negative() {
            &self.checked_recip()?
        } else {
            self
        };
        let (count, norm) = (exponent.size(), base.norm_sqr());
        let height = norm.numer().size().max(norm.denom());
        let height = height.max(base.re.denom()).max(base.im.denom());
        let squares = count.saturating_sub(&Nat::one()) / Nat::from(2_u8);
        if height.is_hopeless(&(count / Nat::from(5_u8)))
            || norm.floor().size().is_hopeless(&squares)
        {
            return Err(Reason::TooLarge);
        }
        let count = if height.is_one() {
            &(count % Nat::from(4_u8))
        } else {
            count
        };
        Ok(count.as_exponent(base, 1.into(), Self::times))
    }
}
