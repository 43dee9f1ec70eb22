//! The first digits of a power that is too long to write out.

use core::cmp::Ordering;

use super::Nat;
use crate::mirror::Int;

/// A number from `low × 10^scale` to `high × 10^scale`.
pub(in crate::mirror) struct Bounds {
    pub low: Int,
    pub high: Int,
    pub scale: Int,
}

impl Nat {
    /// `self^exponent`, keeping `digits` digits of each product, rounded down and rounded up.
    pub(in crate::mirror) fn bounded_power(&self, exponent: &Self, digits: usize) -> Bounds {
        let exactly = |value: &Self| (value.clone(), value.clone(), Self::ZERO);
        let (low, high, scale) =
            exponent.as_exponent(&exactly(self), exactly(&Self::one()), |a, b| {
                let (low, high) = (&a.0 * &b.0, &a.1 * &b.1);
                let spare = high.len().saturating_sub(digits);
                let is_cut = high.trailing_zeros() < spare;
                (
                    low.cut(spare),
                    high.cut(spare) + Self::from(u8::from(is_cut)),
                    &a.2 + &b.2 + Self::from(spare),
                )
            });
        Bounds {
            low: low.into(),
            high: high.into(),
            scale: scale.into(),
        }
    }

    /// How `self^exponent × factor` compares with `other × 10^scale`, for a factor above zero.
    pub(in crate::mirror) fn cmp_power(
        &self,
        exponent: &Self,
        factor: &Int,
        other: &Int,
        scale: &Int,
    ) -> Ordering {
        let mut digits = self.len() + exponent.len() + 9;
        loop {
            let bounds = self.bounded_power(exponent, digits);
            let gap = bounds.scale - scale;
            let [low, high] =
                [bounds.low, bounds.high].map(|end| (end * factor).cmp_scaled(&gap, other));
            if low == high {
                return low;
            }
            digits *= 4;
        }
    }
}
