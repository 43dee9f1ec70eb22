//! Shifts and bitwise operations.

use alloc::vec::Vec;

use super::Nat;
use crate::mirror::{MAX_DIGITS, Reason};

const WORD: u32 = 1 << 31;

fn two() -> Nat {
    Nat::from(2_u8)
}

impl Nat {
    /// As [`nat::Shl`](crate::nat::Shl).
    pub fn checked_shl(&self, count: &Self) -> Result<Self, Reason> {
        if self.is_zero() {
            return Ok(Self::ZERO);
        }
        if two().reaches(count, (MAX_DIGITS + 1).saturating_sub(self.len())) {
            return Err(Reason::TooLarge);
        }
        (two().power(count) * self).limited()
    }

    pub(in crate::mirror) fn halved(&self, count: &Self) -> Self {
        if two().reaches(count, self.len()) {
            Self::ZERO
        } else {
            self / two().power(count)
        }
    }

    pub(in crate::mirror) fn and(&self, other: &Self) -> Self {
        let pairs = self.split(WORD).into_iter().zip(other.split(WORD));
        Self::join(&pairs.map(|(a, b)| a & b).collect::<Vec<_>>(), WORD)
    }

    pub(in crate::mirror) fn or(&self, other: &Self) -> Self {
        self - self.and(other) + other
    }

    pub(in crate::mirror) fn xor(&self, other: &Self) -> Self {
        self + other - self.and(other).times_limb(2)
    }

    /// As [`nat::NextPowerOfTwo`](crate::nat::NextPowerOfTwo).
    pub fn next_power_of_two(&self) -> Self {
        match self.saturating_sub(&Self::one()).checked_ilog(&two()) {
            Ok(log) => two().power(&(log + Self::one())),
            Err(_) => Self::one(),
        }
    }
}
