//! Powers, by squaring.

use super::Nat;
use crate::mirror::{MAX_DIGITS, Reason};

impl Nat {
    /// `one × base^self`, with `times` as the product.
    pub(in crate::mirror) fn as_exponent<T>(&self, base: &T, one: T, times: fn(&T, &T) -> T) -> T {
        let mut power = one;
        for bit in self.split(2).into_iter().rev() {
            power = times(&power, &power);
            if bit == 1 {
                power = times(&power, base);
            }
        }
        power
    }

    pub(super) fn power(&self, exponent: &Self) -> Self {
        if self.len() <= 1 && self.digit(0) <= 1 && !exponent.is_zero() {
            return self.clone();
        }
        exponent.as_exponent(self, Self::one(), Self::times)
    }

    /// Whether `self^exponent ≤ limit`, never working out a power that is much longer.
    pub(super) fn is_power_at_most(&self, exponent: &Self, limit: &Self) -> bool {
        !self.reaches(exponent, limit.len()) && self.power(exponent) <= *limit
    }

    /// Whether `self^exponent` is certain to pass the size limit.
    pub(in crate::mirror) fn is_hopeless(&self, exponent: &Self) -> bool {
        self.reaches(exponent, MAX_DIGITS)
    }

    /// As [`nat::Pow`](crate::nat::Pow).
    pub fn checked_pow(&self, exponent: &Self) -> Result<Self, Reason> {
        if self.is_hopeless(exponent) {
            return Err(Reason::TooLarge);
        }
        self.power(exponent).limited()
    }
}
