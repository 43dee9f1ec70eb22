//! Quotients and remainders.

use alloc::vec::Vec;
use core::cmp::Ordering;

use super::{Nat, RADIX};
use crate::mirror::Reason;

/// The largest digit for which `probe`, the target against what that digit gives, is not `Less`.
pub(super) fn search(probe: impl Fn(u8) -> Ordering) -> u8 {
    let (mut low, mut high) = (0, RADIX);
    while high - low > 1 {
        let middle = low + (high - low) / 2;
        match probe(middle) {
            Ordering::Less => high = middle,
            Ordering::Equal => return middle,
            Ordering::Greater => low = middle,
        }
    }
    low
}

impl Nat {
    /// Both [`nat::Quot`](crate::nat::Quot) and [`nat::Rem`](crate::nat::Rem).
    pub fn checked_div_rem(&self, divisor: &Self) -> Result<(Self, Self), Reason> {
        if divisor.is_zero() {
            return Err(Reason::DivisionByZero);
        }
        let places = (self.len() + 1).saturating_sub(divisor.len());
        let multiples = divisor.multiples();
        let (mut quotient, mut remainder) = (Vec::with_capacity(places), self.cut(places));
        for &low in self.digits[..places].iter().rev() {
            remainder = remainder.append(low);
            let digit = search(|digit| remainder.cmp(&multiples[usize::from(digit)]));
            remainder = remainder.take(&multiples[usize::from(digit)]);
            quotient.push(digit);
        }
        quotient.reverse();
        Ok((Self::from_digits(quotient), remainder))
    }

    /// As [`nat::Quot`](crate::nat::Quot).
    pub fn checked_div(&self, divisor: &Self) -> Result<Self, Reason> {
        Ok(self.checked_div_rem(divisor)?.0)
    }

    /// As [`nat::Rem`](crate::nat::Rem).
    pub fn checked_rem(&self, divisor: &Self) -> Result<Self, Reason> {
        Ok(self.checked_div_rem(divisor)?.1)
    }

    /// As [`nat::DivCeil`](crate::nat::DivCeil).
    pub fn checked_div_ceil(&self, divisor: &Self) -> Result<Self, Reason> {
        let (quotient, remainder) = self.checked_div_rem(divisor)?;
        Ok(if remainder.is_zero() {
            quotient
        } else {
            quotient + Self::one()
        })
    }

    /// As [`nat::DivExact`](crate::nat::DivExact).
    pub fn checked_div_exact(&self, divisor: &Self) -> Result<Self, Reason> {
        let (quotient, remainder) = self.checked_div_rem(divisor)?;
        if remainder.is_zero() {
            Ok(quotient)
        } else {
            Err(Reason::Inexact)
        }
    }

    /// As [`nat::NextMultipleOf`](crate::nat::NextMultipleOf).
    pub fn checked_next_multiple_of(&self, step: &Self) -> Result<Self, Reason> {
        Ok(self.checked_div_ceil(step)? * step)
    }
}
