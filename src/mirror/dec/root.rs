//! Correctly rounded roots.

use super::Dec;
use crate::mirror::int::Rounding;
use crate::mirror::{Checked, Int, MAX_DIGITS, Nat, Reason};

/// The longest number that is written out to take its root.
const LONGEST_RADICAND: usize = 2 * MAX_DIGITS + 9;
/// The longest root that is searched for when its radicand is longer than that.
const LONGEST_SEARCH: usize = 200;

/// The root of `top / bottom × 10^scale`, rounded to an integer by way of twice the root.
pub(in crate::mirror) fn rounded_root(
    top: &Int,
    bottom: &Int,
    scale: &Int,
    degree: &Int,
) -> Checked<Int> {
    let (sign, top) = (top.signum().checked_iroot(degree)?, top.abs());
    if sign.is_zero() {
        return Ok(sign);
    }
    // `(t / 2)^n` is `(5t)^n / 10^n`.
    let compare = |twice: &Nat| {
        (twice * Nat::from(5_u8)).cmp_power(degree.size(), bottom, &top, &(scale + degree))
    };
    let written = top.length() + scale + degree / Int::from(3);
    let digits = ((top.length() + scale) / degree).zeros().saturating_add(2);
    let (twice, is_exact) = if written.zeros().max(degree.zeros() / 3) <= LONGEST_RADICAND {
        let doubled = &top * Int::from(Nat::from(2_u8).power(degree.size()));
        let (whole, rest) = doubled
            .padded(scale.zeros())
            .size()
            .checked_div_rem(bottom.shifted_past(&doubled, &-scale).size())?;
        let twice = whole.checked_iroot(degree.size())?;
        let is_exact = rest.is_zero() && twice.power(degree.size()) == whole;
        (twice, is_exact)
    } else if digits <= LONGEST_SEARCH {
        let twice = Nat::search(digits, |twice| compare(twice).is_le());
        let is_exact = compare(&twice).is_eq();
        (twice, is_exact)
    } else {
        return Err(Reason::TooLarge);
    };
    let quadruple = Int::from(&twice + &twice + Nat::from(u8::from(!is_exact)));
    Ok(sign * quadruple.divide(&4.into(), Rounding::HalfToEven)?)
}

/// The root of an integer, if it is an integer.
pub(in crate::mirror) fn exact_root(value: &Int, degree: &Int) -> Checked<Int> {
    let root = value.checked_iroot(degree)?;
    let is_exact = root.size().power(degree.size()) == *value.size();
    is_exact.then_some(root).ok_or(Reason::Inexact)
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
        let rounded = rounded_root(&self.significand, &1.into(), &scale, &degree);
        match rounded.and_then(|digits| Self::normal(digits, -&places)) {
            // An exact root does not need that many places.
            Err(Reason::TooLarge) => self
                .exact_root(&degree)
                .ok()
                .filter(|root| Int::from(root.places) <= places)
                .ok_or(Reason::TooLarge),
            result => result,
        }
    }

    fn exact_root(&self, degree: &Int) -> Checked<Self> {
        let scale = self.scale().checked_div_exact(degree)?;
        Self::normal(exact_root(&self.significand, degree)?, scale)
    }
}
