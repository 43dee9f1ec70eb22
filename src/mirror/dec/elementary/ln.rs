//! The natural logarithm.

use super::estimate::{Estimate, nearest};
use super::fixed::Fixed;
use crate::mirror::{Dec, Int, Nat, Reason};

impl Dec {
    /// As [`dec::Ln`](crate::dec::Ln).
    pub fn checked_ln(&self, places: i32) -> Result<Self, Reason> {
        if self.significand.is_negative() {
            Err(Reason::LogOfNegative)
        } else if self.significand.is_zero() {
            Err(Reason::LogOfZero)
        } else if *self == Self::from(1) {
            Ok(Self::default())
        } else {
            nearest(places, |fixed| self.estimated_ln(fixed))
        }
    }

    fn estimated_ln(&self, fixed: Fixed) -> Estimate {
        let digits = self.significand.size();
        let is_below_eight = digits.cut(digits.len() - 1) < Nat::from(8_u8);
        let tens = self.significand.length() + self.scale() - Int::from(u8::from(is_below_eight));
        let (mut rest, mut quarters) = (fixed.units(&self.significand, &(self.scale() - &tens)), 0);
        while rest >= Nat::from(125_u8).padded(fixed.0 - 2) {
            rest = (rest * Nat::from(8_u8)).cut(1);
            quarters += 1;
        }
        let whole = fixed.whole();
        let half = fixed
            .arc(fixed.quotient(&rest.abs_diff(&whole), &(&rest + &whole)))
            .total();
        let found = fixed.multiple(Fixed::ln_of_ten, &tens)
            + fixed.multiple(Fixed::ln_of_five_quarters, &quarters.into())
            + half * Int::from(if rest < whole { -2 } else { 2 });
        (found, 2 * fixed.series_error() + 14)
    }
}
