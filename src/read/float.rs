//! Reads a real number as the nearest float, with ties to even.

use super::wide::Wide;
use super::{Form, Whole, does_not_fit};

/// An IEEE 754 binary format.
pub struct Format {
    name: &'static str,
    pub fraction_bits: i32,
    pub exponent_bits: i32,
}

pub const F32: Format = Format {
    name: "f32",
    fraction_bits: 23,
    exponent_bits: 8,
};

pub const F64: Format = Format {
    name: "f64",
    fraction_bits: 52,
    exponent_bits: 11,
};

/// No float comes near ten to this power, or to its negative.
pub const DECIMAL_RANGE: i32 = 350;

impl Format {
    /// The exponent of the smallest normal number.
    #[inline]
    pub const fn min_exponent(&self) -> i32 {
        2 - (1 << (self.exponent_bits - 1))
    }

    /// The bits of the float nearest to a number, or `None` if that is zero or infinite.
    /// `leading` is the number's first 64 bits, of which the highest is worth `2^exponent`.
    /// `more` tells whether any bit after them is set.
    #[inline]
    pub const fn nearest(
        &self,
        negative: bool,
        leading: u64,
        more: bool,
        exponent: i32,
    ) -> Option<u64> {
        let above_min = exponent - self.min_exponent();
        let (field, subnormal_by) = if above_min < 0 {
            (0, -above_min)
        } else {
            (above_min, 0)
        };
        let dropped = 64 - self.fraction_bits + subnormal_by;
        if dropped > 65 {
            return None;
        }
        let exact = (leading as u128) << 1 | more as u128;
        let (kept, rest, half) = (exact >> dropped, exact % (1 << dropped), 1 << (dropped - 1));
        let up = rest > half || (rest == half && kept % 2 == 1);
        // The leading one of a normal number adds 1 to the exponent field, as does a carry.
        let size = ((field as u128) << self.fraction_bits) + kept + up as u128;
        let infinity = ((1 << self.exponent_bits) - 1) << self.fraction_bits;
        if size == 0 || size >= infinity {
            return None;
        }
        Some(size as u64 | (negative as u64) << (self.fraction_bits + self.exponent_bits))
    }

    /// The bits of the float nearest to `form`. Fails the build if it is out of range.
    #[track_caller]
    #[inline]
    pub const fn read(&self, form: Form) -> u64 {
        let bits = match form {
            Form::Integer(Whole { digits: None, .. })
            | Form::Measured(Whole { digits: None, .. }, _) => Some(0),
            Form::Integer(value) => self.scaled(value, 0),
            Form::Decimal(significand, places) => match places.small() {
                Some(places) => self.scaled(significand, -places),
                None => None,
            },
            Form::Measured(figures, exponent) => match exponent.small() {
                Some(exponent) => self.scaled(figures, exponent + 1 - figures.digit_count() as i32),
                None => None,
            },
            Form::Fraction(numer, denom) => {
                self.quotient(numer.negative, Wide::size_of(numer), Wide::size_of(denom))
            }
            Form::Undefined(_) | Form::Complex(..) => None,
        };
        match bits {
            Some(bits) => bits,
            None => does_not_fit(form, self.name),
        }
    }

    #[inline]
    const fn scaled(&self, significand: Whole, exponent: i32) -> Option<u64> {
        if (significand.digit_count() as i32 + exponent).abs() > DECIMAL_RANGE {
            return None;
        }
        let (mut top, mut bottom) = (Wide::size_of(significand), Wide::one());
        top.scale(10, exponent);
        bottom.scale(10, -exponent);
        self.quotient(significand.negative, top, bottom)
    }

    /// Binary long division, after scaling the quotient to between 1 and 2.
    #[inline]
    const fn quotient(&self, negative: bool, mut top: Wide, mut bottom: Wide) -> Option<u64> {
        let mut exponent = top.bits() - bottom.bits();
        top.scale(2, -exponent);
        bottom.scale(2, exponent);
        if top.is_less(&bottom) {
            top.scale(2, 1);
            exponent -= 1;
        }
        let mut leading: u64 = 0;
        while leading.leading_zeros() > 0 {
            leading *= 2;
            if !top.is_less(&bottom) {
                top.subtract(&bottom);
                leading += 1;
            }
            top.scale(2, 1);
        }
        self.nearest(negative, leading, !top.is_zero(), exponent)
    }
}
