//! Sums and differences.

use super::Sci;
use crate::mirror::int::Rounding;
use crate::mirror::{Int, Reason};

impl Sci {
    /// As [`sci::Sum`](crate::sci::Sum).
    pub fn checked_add(&self, other: &Self) -> Result<Self, Reason> {
        let (coarse, fine) = match (self.as_exact(), other.as_exact()) {
            (Some(left), Some(right)) => return Ok((left + right).into()),
            (Some(_), None) => (other, self),
            (None, None) if self.scale() < other.scale() => (other, self),
            (None, _) => (self, other),
        };
        let gap = coarse.scale() - fine.scale();
        if fine.top().length() < gap {
            return Ok(coarse.clone());
        }
        let addend = fine.top().shifted(&-&gap)?;
        let extra = gap.max(Int::ZERO);
        let total = coarse.top().padded(extra.zeros()) + addend;
        let figures = total.rounded(&1.into(), &-extra, Rounding::HalfToEven)?;
        Ok(Self::at_place(figures, coarse.scale()))
    }

    /// As [`sci::Diff`](crate::sci::Diff).
    pub fn checked_sub(&self, other: &Self) -> Result<Self, Reason> {
        self.checked_add(&other.negated())
    }

    pub(in crate::mirror) fn negated(&self) -> Self {
        match self.as_exact() {
            Some(value) => (-value).into(),
            None => Self::at_place(-self.top(), self.scale()),
        }
    }
}
