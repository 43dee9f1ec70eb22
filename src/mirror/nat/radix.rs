//! Digits in other bases.

use alloc::vec::Vec;

use super::{Nat, RADIX};
use crate::mirror::Reason;

/// The highest power of `radix` that `u32` holds, and its exponent. One pass over the decimal
/// digits handles that many digits of the other base.
fn batch(radix: u32) -> (u64, usize) {
    let exponent = u32::MAX.ilog(radix);
    (radix.pow(exponent).into(), exponent as usize)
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
            let mut remainder = 0;
            for digit in rest.digits.iter_mut().rev() {
                let part = remainder * u64::from(RADIX) + u64::from(*digit);
                (*digit, remainder) = ((part / divisor) as u8, part % divisor);
            }
            rest = Self::from_digits(rest.digits);
            for _ in 0..count {
                digits.push(remainder as u32 % radix);
                remainder /= u64::from(radix);
            }
        }
        while digits.last() == Some(&0) {
            digits.pop();
        }
        digits
    }

    pub(super) fn join(digits: &[u32], radix: u32) -> Self {
        let ((factor, count), mut decimal) = (batch(radix), Vec::new());
        for group in digits.chunks(count).rev() {
            let mut carry = u64::from(group.iter().rev().fold(0, |high, &low| high * radix + low));
            for digit in &mut decimal {
                let part = u64::from(*digit) * factor + carry;
                (*digit, carry) = ((part % u64::from(RADIX)) as u8, part / u64::from(RADIX));
            }
            decimal.extend(Self::from(carry).digits);
        }
        Self::from_digits(decimal)
    }
}
