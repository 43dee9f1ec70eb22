//! Powers.

use super::Sci;
use crate::mirror::{Int, Reason};

/// Within these counts of digits, bounds on the power settle its figures. Past either, it is
/// written out or refused.
const LONGEST_EXPONENT: usize = 100;
const MOST_KEPT: usize = 2500;

impl Sci {
    /// As [`sci::Pow`](crate::sci::Pow).
    pub fn checked_pow(&self, exponent: &Int) -> Result<Self, Reason> {
        if exponent.is_zero() {
            return Ok(1.into());
        }
        if let Some(value) = self.as_exact() {
            return Ok(value.checked_pow(exponent)?.into());
        }
        if self.top().is_zero() {
            let zero = Self::at_place(Int::ZERO, self.scale() * exponent);
            return if exponent.is_negative() {
                Err(Reason::DivisionByZero)
            } else {
                Ok(zero)
            };
        }
        let ((digits, zeros), count) = (self.top().trimmed(), self.top().length());
        let sign = digits.signum().checked_pow(exponent)?;
        let scale = (self.scale() + zeros) * exponent;
        let round = |power: &Int, cut: &Int| match exponent.is_negative() {
            true => Self::to_figures(&sign, power, &scale - cut, &count),
            false => Self::to_figures(power, &sign, &scale + cut, &count),
        };
        let mut kept = count.zeros() + exponent.size().len() + 9;
        while exponent.size().len() <= LONGEST_EXPONENT && kept <= MOST_KEPT {
            let bounds = digits.size().bounded_power(exponent.size(), kept);
            let rounded = round(&bounds.low, &bounds.scale)?;
            if rounded == round(&bounds.high, &bounds.scale)? {
                return Ok(rounded);
            }
            kept *= 2;
        }
        round(
            &digits.size().checked_pow(exponent.size())?.into(),
            &Int::ZERO,
        )
    }
}
