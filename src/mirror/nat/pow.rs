//! Powers, by squaring.

use super::Nat;
use crate::mirror::{MAX_DIGITS, Reason};

impl Nat {
    /// `one × base^self`, with `times` as the product.
    pub(in crate::mirror) fn as_exponent<T>(
        &self,
        base: &T,
        one: T,
        times: impl Fn(&T, &T) -> T,
    ) -> T {
        let mut power = one;
        for bit in self.split(2).into_iter().rev() {
            power = times(&power, &power);
            if bit == 1 {
                power = times(&power, base);
            }
        }
        power
    }

    pub(in crate::mirror) fn power(&self, exponent: &Self) -> Self {
        if (self.is_zero() || self.is_one()) && !exponent.is_zero() {
            return self.clone();
        }
        exponent.as_exponent(self, Self::one(), Self::times)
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
