//! The sine and the cosine.

use super::estimate::{MOST_DIGITS, nearest};
use super::fixed::Fixed;
use super::tiny::{just_inside, rounds_as_one};
use crate::mirror::{Checked, Dec, Int, Nat, Reason};

impl Dec {
    /// As [`dec::Sin`](crate::dec::Sin).
    pub fn checked_sin(&self, places: i32) -> Result<Self, Reason> {
        if self.significand.is_zero() {
            return Ok(Self::default());
        }
        just_inside(&self.significand, &1.into(), self.scale(), places).unwrap_or_else(|| {
            self.turned(if self.significand.is_negative() { 2 } else { 0 }, places)
        })
    }

    /// As [`dec::Cos`](crate::dec::Cos).
    pub fn checked_cos(&self, places: i32) -> Result<Self, Reason> {
        let order = Int::from(2) * (self.significand.length() + self.scale());
        match self.significand.is_zero() || rounds_as_one(order, places) {
            true => Self::from(1).checked_round_to(places),
            false => self.turned(1, places),
        }
    }

    /// The sine of the size of `self`, plus some quarter turns.
    fn turned(&self, ahead: u8, places: i32) -> Checked<Self> {
        let whole_digits = (self.significand.length() + self.scale()).zeros();
        if whole_digits > MOST_DIGITS {
            return Err(Reason::TooLarge);
        }
        nearest(places, |fixed| {
            let more = fixed.spare(whole_digits);
            let wide = Fixed(fixed.0 + more);
            let (size, turn) = (wide.units(&self.significand, &self.scale()), wide.half_pi());
            let turns = &size / turn.size() + Nat::from(ahead);
            let found = fixed
                .wave(&(size % turn.size()).cut(more), !turns.is_odd())
                .alternating();
            let is_below = (turns / Nat::from(2_u8)).is_odd();
            (
                if is_below { -found } else { found },
                fixed.series_error() + 3,
            )
        })
    }
}
