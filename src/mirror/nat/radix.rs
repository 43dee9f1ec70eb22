//! Digits in other bases.

use alloc::vec::Vec;

use super::{Nat, WIDE_BASE};
use crate::mirror::Reason;

/// The highest power of `radix` that `u32` holds, and its exponent. One pass over the limbs
/// handles that many digits of the other base.
fn batch(radix: u32) -> (u32, usize) {
    let exponent = u32::MAX.ilog(radix);
    (radix.pow(exponent), exponent as usize)
}

impl Nat {
    /// The digits in `radix`, lowest first. Zero has none.
    ///
    /// ```
    /// use denary::mirror::Nat;
    ///
    /// let seconds = Nat::from(3725_u32);
    /// assert_eq!(seconds.to_radix_le(60), Ok(vec![5, 2, 1]));
    /// assert_eq!(Nat::from_radix_le(&[5, 2, 1], 60), Some(seconds));
    /// ```
    pub fn to_radix_le(&self, radix: u32) -> Result<Vec<u32>, Reason> {
        if radix < 2 {
            Err(Reason::BaseBelowTwo)
        } else {
            Ok(self.split(radix))
        }
    }

    /// The inverse of [`to_radix_le`](Self::to_radix_le). It is `None` if the radix is below two,
    /// or a digit is not below the radix.
    pub fn from_radix_le(digits: &[u32], radix: u32) -> Option<Self> {
        let is_valid = radix >= 2 && digits.iter().all(|&digit| digit < radix);
        is_valid.then(|| Self::join(digits, radix))
    }

    pub(super) fn split(&self, radix: u32) -> Vec<u32> {
        let ((divisor, count), mut rest, mut digits) = (batch(radix), self.clone(), Vec::new());
        while !rest.is_zero() {
            let mut remainder;
            (rest, remainder) = rest.over_small(divisor);
            for _ in 0..count {
                digits.push(remainder % radix);
                remainder /= radix;
            }
        }
        while digits.last() == Some(&0) {
            digits.pop();
        }
        digits
    }

    pub(super) fn join(digits: &[u32], radix: u32) -> Self {
        let ((factor, count), mut limbs) = (batch(radix), Vec::new());
        for group in digits.chunks(count).rev() {
            let mut carry = u64::from(group.iter().rev().fold(0, |high, &low| high * radix + low));
            for limb in &mut limbs {
                let part = u64::from(*limb) * u64::from(factor) + carry;
                (*limb, carry) = ((part % WIDE_BASE) as u32, part / WIDE_BASE);
            }
            limbs.extend(Self::from(carry).limbs);
        }
        Self::from_limbs(limbs)
    }
}
