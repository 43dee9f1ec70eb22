//! The exponential.

use super::estimate::{Estimate, nearest_units};
use super::fixed::Fixed;
use super::tiny::rounds_as_one;
use crate::mirror::int::Rounding;
use crate::mirror::{Checked, Dec, Int, Nat, Reason};

const MILLION: u32 = 1_000_000;

impl Dec {
    /// As [`dec::Exp`](crate::dec::Exp).
    pub fn checked_exp(&self, places: i32) -> Result<Self, Reason> {
        let order = self.significand.length() + self.scale() + Int::from(1);
        if self.significand.is_zero() || rounds_as_one(order, places) {
            return Self::from(1).checked_round_to(places);
        }
        let (tens, places) = (self.tens()?, Int::from(places));
        let millions = tens.abs() / Int::from(MILLION);
        if &tens + &millions + &places <= Int::from(-3) {
            return Ok(Self::default());
        } else if !millions.is_zero() {
            return Err(Reason::TooLarge);
        }
        let units = nearest_units(&(&places + &tens), |fixed| self.reduced_exp(&tens, fixed))?;
        Self::normal(units, -places)
    }

    /// The power of ten that is taken out of the result.
    fn tens(&self) -> Checked<Int> {
        let unit = Int::from(1).padded(self.places);
        let hundredths = self.significand.padded(2).divide(&unit, Rounding::Down)?;
        let log_of_e = match hundredths.is_negative() {
            false => 4_342_944,
            true if hundredths < Int::from(-20) => 4_342_945,
            true => 0,
        };
        (hundredths * Int::from(log_of_e)).divide(&1_000_000_000.into(), Rounding::Down)
    }

    fn reduced_exp(&self, tens: &Int, fixed: Fixed) -> Estimate {
        let size = fixed.units(&self.significand, &self.scale());
        let rest = size.abs_diff(fixed.multiple(Fixed::ln_of_ten, tens).size());
        let quarter = fixed.multiple(Fixed::ln_of_five_quarters, &1.into());
        let sums = fixed.exponential(&(&rest % quarter.size()));
        let is_falling = tens.is_zero() && self.significand.is_negative();
        let mut found = if is_falling {
            sums.alternating()
        } else {
            sums.total()
        };
        for _ in 0..Nat::saturating_count(&(rest / quarter.size())) {
            found += &found / Int::from(4);
        }
        (found, 20 * (fixed.series_error() + 41))
    }
}
