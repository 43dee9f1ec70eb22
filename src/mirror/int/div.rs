//! Quotients and remainders.

use core::cmp::Ordering;

use super::Int;
use crate::mirror::{Checked, Nat, Reason};

#[derive(Clone, Copy)]
pub(in crate::mirror) enum Rounding {
    TowardZero,
    Down,
    Up,
    Euclidean,
    HalfAway,
    HalfToEven,
    #[cfg(feature = "elementary")]
    HalfTowardZero,
}

impl Int {
    pub(in crate::mirror) fn divide(&self, divisor: &Self, rounding: Rounding) -> Checked<Self> {
        let (quotient, remainder) = self.size.checked_div_rem(&divisor.size)?;
        let negative = self.negative != divisor.negative;
        let against_half = || (&remainder + &remainder).cmp(&divisor.size);
        let moves_away = match rounding {
            _ if remainder.is_zero() => false,
            Rounding::TowardZero => false,
            Rounding::Down => negative,
            Rounding::Up => !negative,
            Rounding::Euclidean => self.negative,
            Rounding::HalfAway => against_half().is_ge(),
            #[cfg(feature = "elementary")]
            Rounding::HalfTowardZero => against_half().is_gt(),
            Rounding::HalfToEven => match against_half() {
                Ordering::Equal => quotient.is_odd(),
                side => side.is_gt(),
            },
        };
        Ok(Self::new(
            negative,
            quotient + Nat::from(u8::from(moves_away)),
        ))
    }

    /// As [`int::Quot`](crate::int::Quot).
    pub fn checked_div(&self, divisor: &Self) -> Result<Self, Reason> {
        self.divide(divisor, Rounding::TowardZero)
    }

    /// As [`int::Rem`](crate::int::Rem).
    pub fn checked_rem(&self, divisor: &Self) -> Result<Self, Reason> {
        Ok(Self::new(
            self.negative,
            self.size.checked_rem(&divisor.size)?,
        ))
    }

    /// As [`int::DivFloor`](crate::int::DivFloor).
    pub fn checked_div_floor(&self, divisor: &Self) -> Result<Self, Reason> {
        self.divide(divisor, Rounding::Down)
    }

    /// As [`int::DivCeil`](crate::int::DivCeil).
    pub fn checked_div_ceil(&self, divisor: &Self) -> Result<Self, Reason> {
        self.divide(divisor, Rounding::Up)
    }

    /// As [`int::DivEuclid`](crate::int::DivEuclid).
    pub fn checked_div_euclid(&self, divisor: &Self) -> Result<Self, Reason> {
        self.divide(divisor, Rounding::Euclidean)
    }

    /// As [`int::RemEuclid`](crate::int::RemEuclid).
    pub fn checked_rem_euclid(&self, divisor: &Self) -> Result<Nat, Reason> {
        let remainder = self.checked_rem(divisor)?;
        Ok(if remainder.negative {
            &divisor.size - remainder.size
        } else {
            remainder.size
        })
    }

    /// As [`int::DivExact`](crate::int::DivExact).
    pub fn checked_div_exact(&self, divisor: &Self) -> Result<Self, Reason> {
        let size = self.size.checked_div_exact(&divisor.size)?;
        Ok(Self::new(self.negative != divisor.negative, size))
    }
}
