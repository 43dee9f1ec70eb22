//! Quotients and remainders.

use alloc::vec;

use super::{BASE, Nat, WIDE_BASE};
use crate::mirror::Reason;

/// Takes `factor × divisor` from `window`, which is one limb longer. If that goes below zero, it
/// adds `divisor` back. Gives the factor that it took in the end.
fn take_multiple(window: &mut [u32], divisor: &[u32], factor: u64) -> u32 {
    let (mut high, mut borrow) = (0, 0);
    for (limb, &part) in window.iter_mut().zip(divisor) {
        let product = factor * u64::from(part);
        let rest = *limb + 2 * BASE - (product % WIDE_BASE) as u32 - high - borrow;
        let whole = u32::from(rest >= BASE) + u32::from(rest >= 2 * BASE);
        (*limb, high, borrow) = (rest - whole * BASE, (product / WIDE_BASE) as u32, 2 - whole);
    }
    let went_below = core::mem::take(&mut window[divisor.len()]) < high + borrow;
    if went_below {
        let mut carry = 0;
        for (limb, part) in window.iter_mut().zip(divisor) {
            let sum = *limb + part + carry;
            (carry, *limb) = (sum / BASE, sum % BASE);
        }
    }
    factor as u32 - u32::from(went_below)
}

impl Nat {
    pub(super) fn over_small(mut self, divisor: u32) -> (Self, u32) {
        let mut remainder = 0;
        for limb in self.limbs.iter_mut().rev() {
            let part = remainder * WIDE_BASE + u64::from(*limb);
            (*limb, remainder) = (
                (part / u64::from(divisor)) as u32,
                part % u64::from(divisor),
            );
        }
        (Self::from_limbs(self.limbs), remainder as u32)
    }

    /// Both [`nat::Quot`](crate::nat::Quot) and [`nat::Rem`](crate::nat::Rem).
    pub fn checked_div_rem(&self, divisor: &Self) -> Result<(Self, Self), Reason> {
        match divisor.limbs[..] {
            [] => Err(Reason::DivisionByZero),
            _ if self < divisor => Ok((Self::ZERO, self.clone())),
            [only] => {
                let (quotient, remainder) = self.clone().over_small(only);
                Ok((quotient, remainder.into()))
            }
            [.., second, first] => Ok(self.long_division(divisor, first, second)),
        }
    }

    /// Three limbs of the remainder over the divisor's `first` and `second` give a limb of the
    /// quotient that is right, or one too high.
    fn long_division(&self, divisor: &Self, first: u32, second: u32) -> (Self, Self) {
        let value = |limbs: &[u32]| {
            limbs
                .iter()
                .rev()
                .fold(0, |high, &low| high * u128::from(BASE) + u128::from(low))
        };
        // Zero limbs at the end of the divisor take nothing away.
        let (length, skipped) = (divisor.limbs.len(), divisor.zero_limbs());
        let mut rest = [&self.limbs[..], &[0]].concat();
        let mut quotient = vec![0; rest.len() - length];
        for place in (0..quotient.len()).rev() {
            let window = &mut rest[place..=place + length];
            let guess =
                (value(&window[length - 2..]) / value(&[second, first])).min((BASE - 1).into());
            if guess > 0 {
                quotient[place] = take_multiple(
                    &mut window[skipped..],
                    &divisor.limbs[skipped..],
                    guess as u64,
                );
            }
        }
        (Self::from_limbs(quotient), Self::from_limbs(rest))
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
