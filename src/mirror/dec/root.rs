//! Correctly rounded roots.

use super::Dec;
use crate::mirror::int::Rounding;
use crate::mirror::{Checked, Int, Reason};

/// The root of `top / bottom × 10^scale`, rounded to an integer by way of twice the root.
pub(in crate::mirror) fn rounded_root(
    top: &Int,
    bottom: &Int,
    scale: &Int,
    degree: &Int,
) -> Checked<Int> {
    let sign = top.signum().checked_iroot(degree)?;
    let top = top.abs() * Int::from(2).checked_pow(degree)?;
    let (top, bottom) = (top.shifted(scale)?, bottom.shifted_past(&top, &-scale));
    let twice = (&top / &bottom).checked_iroot(degree)?;
    let is_inexact = twice.checked_pow(degree)? * bottom != top;
    let quadruple = &twice + &twice + Int::from(u8::from(is_inexact));
    Ok(sign * quadruple.divide(&4.into(), Rounding::HalfToEven)?)
}

impl Dec {
    /// As [`dec::Sqrt`](crate::dec::Sqrt).
    pub fn checked_sqrt(&self, places: i32) -> Result<Self, Reason> {
        self.checked_root(2, places)
    }

    /// As [`dec::Root`](crate::dec::Root).
    pub fn checked_root(&self, degree: u32, places: i32) -> Result<Self, Reason> {
        let (degree, places) = (Int::from(degree), Int::from(places));
        let scale = self.scale() + &degree * &places;
        Self::normal(
            rounded_root(&self.significand, &1.into(), &scale, &degree)?,
            -places,
        )
    }
}
