//! Products.

use alloc::vec::Vec;
use core::array;

use super::{Nat, RADIX};
use crate::mirror::{MAX_DIGITS, Reason};

impl Nat {
    pub(super) fn times_digit(&self, factor: u8) -> Self {
        let (mut digits, mut carry) = (Vec::with_capacity(self.len() + 1), 0);
        for digit in &self.digits {
            let product = digit * factor + carry;
            digits.push(product % RADIX);
            carry = product / RADIX;
        }
        digits.push(carry);
        Self::from_digits(digits)
    }

    /// The number times each digit.
    pub(super) fn multiples(&self) -> [Self; RADIX as usize] {
        array::from_fn(|factor| self.times_digit(factor as u8))
    }

    pub(in crate::mirror) fn times(&self, other: &Self) -> Self {
        let (multiples, mut product) = (other.multiples(), Self::ZERO);
        for (place, &digit) in self.digits.iter().enumerate() {
            product.add_at(place, &multiples[usize::from(digit)]);
        }
        product
    }

    /// As [`nat::Factorial`](crate::nat::Factorial).
    pub fn checked_factorial(&self) -> Result<Self, Reason> {
        // From 3,000 on, the factors average more than three digits.
        let last = self.saturating_count();
        if last > MAX_DIGITS / 3 {
            return Err(Reason::TooLarge);
        }
        let mut factors: Vec<Self> = (1..=last.max(1)).map(Self::from).collect();
        while factors.len() > 1 {
            let product = |pair: &[Self]| pair.iter().fold(Self::one(), |all, one| all * one);
            factors = factors.chunks(2).map(product).collect();
        }
        factors.swap_remove(0).limited()
    }
}
