//! Rounding to an exact integer.

use super::Sci;
use crate::mirror::int::Rounding;
use crate::mirror::{Int, Reason};

impl Sci {
    /// As [`sci::Floor`](crate::sci::Floor).
    pub fn checked_floor(&self) -> Result<Int, Reason> {
        self.top().rounded(&1.into(), &self.scale(), Rounding::Down)
    }

    /// As [`sci::Ceil`](crate::sci::Ceil).
    pub fn checked_ceil(&self) -> Result<Int, Reason> {
        self.top().rounded(&1.into(), &self.scale(), Rounding::Up)
    }

    /// As [`sci::Round`](crate::sci::Round).
    pub fn checked_round(&self) -> Result<Int, Reason> {
        self.top()
            .rounded(&1.into(), &self.scale(), Rounding::HalfAway)
    }
}
