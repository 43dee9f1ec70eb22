//! Sums and differences.

use super::{BASE, Nat};
use crate::mirror::Reason;

impl Nat {
    pub(in crate::mirror) fn plus(&self, other: &Self) -> Self {
        let mut sum = self.clone();
        sum.add_at(0, other);
        sum
    }

    /// Adds `other × BASE^place`.
    pub(super) fn add_at(&mut self, place: usize, other: &Self) {
        if other.is_zero() {
            return;
        }
        self.limbs
            .resize(self.limbs.len().max(place + other.limbs.len()), 0);
        let mut carry = 0;
        for (index, limb) in self.limbs[place..].iter_mut().enumerate() {
            if index >= other.limbs.len() && carry == 0 {
                break;
            }
            let sum = *limb + other.limb(index) + carry;
            carry = u32::from(sum >= BASE);
            *limb = sum - carry * BASE;
        }
        if carry > 0 {
            self.limbs.push(carry);
        }
    }

    /// Subtracts a number that is no larger.
    pub(super) fn take(mut self, other: &Self) -> Self {
        let mut borrow = 0;
        for (index, limb) in self.limbs.iter_mut().enumerate() {
            let taken = other.limb(index) + borrow;
            borrow = u32::from(*limb < taken);
            *limb = *limb + borrow * BASE - taken;
        }
        Self::from_limbs(self.limbs)
    }

    /// As [`nat::Diff`](crate::nat::Diff).
    pub fn checked_sub(&self, other: &Self) -> Result<Self, Reason> {
        if self < other {
            Err(Reason::BelowZero)
        } else {
            Ok(self.clone().take(other))
        }
    }

    /// As [`nat::SaturatingSub`](crate::nat::SaturatingSub).
    pub fn saturating_sub(&self, other: &Self) -> Self {
        self.checked_sub(other).unwrap_or(Self::ZERO)
    }

    /// As [`nat::AbsDiff`](crate::nat::AbsDiff).
    pub fn abs_diff(&self, other: &Self) -> Self {
        self.max(other).clone().take(self.min(other))
    }
}
