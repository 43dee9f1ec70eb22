//! Rounding.

use super::Ratio;
use crate::mirror::dec::roundings;
use crate::mirror::int::Rounding;
use crate::mirror::{Checked, Dec, Int, Reason};

impl Ratio {
    fn to_integer(&self, rounding: Rounding) -> Int {
        self.numer
            .divide(&self.bottom(), rounding)
            .expect("a denominator is not zero")
    }

    fn round_by(&self, places: i32, rounding: Rounding) -> Checked<Self> {
        Dec::to_places(&self.numer, &self.bottom(), Int::ZERO, places, rounding).map(Self::from)
    }

    /// As [`ratio::ToDec`](crate::ratio::ToDec).
    pub fn checked_to_dec(&self, places: i32) -> Result<Dec, Reason> {
        Dec::to_places(
            &self.numer,
            &self.bottom(),
            Int::ZERO,
            places,
            Rounding::HalfToEven,
        )
    }
}

roundings!(Ratio, "ratio");
