//! Powers. Over a common denominator both parts are integers, so only the result is reduced.

use super::Complex;
use crate::mirror::{Checked, Int, Nat, Ratio, Reason};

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
        if base.re.numer().is_zero() {
            let turns = (count % Nat::from(4_u8)).as_exponent(
                &Self::new(0.into(), 1.into()),
                1.into(),
                Self::times,
            );
            return Ok(turns * Self::from(base.im.power(count)));
        }
        base.power(count)
    }

    fn power(&self, count: &Nat) -> Checked<Self> {
        let denom = self.re.denom().lcm(self.im.denom());
        let [a, b] =
            [&self.re, &self.im].map(|part| part.numer() * Int::from(&denom / part.denom()));
        let squares = count.saturating_sub(&Nat::one()) / Nat::from(2_u8);
        if !count.is_one()
            && (denom.is_hopeless(count) || (&a * &a + &b * &b).size().is_hopeless(&squares))
        {
            return Err(Reason::TooLarge);
        }
        let (re, im) = count.as_exponent(&(a, b), (1.into(), Int::ZERO), |(a, b), (c, d)| {
            (a * c - b * d, a * d + b * c)
        });
        Ok(Self::new(
            Ratio::over_power(&re, &denom, count),
            Ratio::over_power(&im, &denom, count),
        ))
    }
}
