//! Sums and differences.

use super::{Nat, RADIX};
use crate::mirror::Reason;

impl Nat {
    pub(in crate::mirror) fn plus(&self, other: &Self) -> Self {
        let mut sum = self.clone();
        sum.add_at(0, other);
        sum
    }

    /// Adds `other × 10^place`.
    pub(super) fn add_at(&mut self, place: usize, other: &Self) {
        if other.is_zero() {
            return;
        }
        self.digits.resize(self.len().max(place + other.len()), 0);
        let mut carry = 0;
        for (index, digit) in self.digits[place..].iter_mut().enumerate() {
            if index >= other.len() && carry == 0 {
                break;
            }
            let sum = *digit + other.digit(index) + carry;
            (carry, *digit) = (sum / RADIX, sum % RADIX);
        }
        if carry > 0 {
            self.digits.push(carry);
        }
    }

    /// Subtracts a number that is no larger.
    pub(super) fn take(mut self, other: &Self) -> Self {
        let mut borrow = 0;
        for (index, digit) in self.digits.iter_mut().enumerate() {
            let taken = other.digit(index) + borrow;
            borrow = u8::from(*digit < taken);
            *digit = *digit + borrow * RADIX - taken;
        }
        Self::from_digits(self.digits)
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
