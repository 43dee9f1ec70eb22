//! Conversions with floats: exact from them, and correctly rounded to them.

use super::{Complex, ConversionError, Dec, Int, Nat, Ratio, Sci};
use crate::read::float::{DECIMAL_RANGE, F32, F64, Format};

/// The bits of the float nearest to `top / bottom × 10^scale`.
fn nearest(format: &Format, (top, bottom, scale): (Int, Nat, Int)) -> Option<u64> {
    if top.is_zero() {
        return Some(0);
    }
    let order = &scale + Int::from(top.size().len()) - Int::from(bottom.len());
    let order = i32::try_from(order)
        .ok()
        .filter(|order| order.unsigned_abs() <= DECIMAL_RANGE as u32)?;
    let scale = i64::try_from(scale).ok()?;
    // log2(10) is just over 3.321, and the quotient must have at least 64 bits.
    let doublings = 72 - order * 3321 / 1000;
    let scaled = |size: &Nat, tens: i64, twos: i32| {
        size.padded(tens.max(0) as usize) << Nat::from(twos.max(0) as u32)
    };
    let (quotient, remainder) = scaled(top.size(), scale, doublings)
        .checked_div_rem(&scaled(&bottom, -scale, -doublings))
        .ok()?;
    let quotient = quotient.to_u128()?;
    let spare = quotient.ilog2() - 63;
    let more = quotient % (1 << spare) != 0 || !remainder.is_zero();
    let exponent = quotient.ilog2() as i32 - doublings;
    format.nearest(
        top.is_negative(),
        (quotient >> spare) as u64,
        more,
        exponent,
    )
}

macro_rules! to_floats {
    ($($kind:ident: $parts:expr;)+) => {$(
        impl $kind {
            /// The nearest `f32`, as for [`Real::F32`](crate::Real::F32).
            pub fn to_f32(&self) -> Result<f32, ConversionError> {
                let bits = nearest(&F32, $parts(self)).ok_or(ConversionError::OutOfRange)?;
                Ok(f32::from_bits(bits as u32))
            }

            /// The nearest `f64`, as for [`Real::F64`](crate::Real::F64).
            pub fn to_f64(&self) -> Result<f64, ConversionError> {
                nearest(&F64, $parts(self)).map(f64::from_bits).ok_or(ConversionError::OutOfRange)
            }
        }
    )+};
}

to_floats! {
    Nat: |value: &Nat| (value.clone().into(), Nat::one(), Int::ZERO);
    Int: |value: &Int| (value.clone(), Nat::one(), Int::ZERO);
    Dec: |value: &Dec| (value.significand().clone(), Nat::one(), value.scale());
    Ratio: |value: &Ratio| (value.numer().clone(), value.denom().clone(), Int::ZERO);
    Sci: |value: &Sci| (value.top().clone(), Nat::one(), value.scale());
}

/// The exact value of the float: `m × 2^−k` is `m × 5^k / 10^k`.
impl TryFrom<f64> for Dec {
    type Error = ConversionError;

    fn try_from(value: f64) -> Result<Self, Self::Error> {
        if !value.is_finite() {
            return Err(ConversionError::NotFinite);
        }
        let (bits, unit) = (value.to_bits(), 1 << F64.fraction_bits);
        let field = (bits / unit % (1 << F64.exponent_bits)) as i32;
        let significand = bits % unit + if field == 0 { 0 } else { unit };
        let twos = (field - 1).max(0) + F64.min_exponent() - F64.fraction_bits;
        let factor = Nat::from(if twos < 0 { 5_u8 } else { 2 }).pow(twos.unsigned_abs());
        let digits = Int::new(value.is_sign_negative(), factor * Nat::from(significand));
        Self::normal(digits, twos.min(0).into()).map_err(|_| ConversionError::OutOfRange)
    }
}

macro_rules! from_floats {
    ($($float:ty => $kind:ident),+) => {$(
        /// The exact value of the float.
        impl TryFrom<$float> for $kind {
            type Error = ConversionError;

            fn try_from(value: $float) -> Result<Self, Self::Error> {
                Dec::try_from(f64::from(value)).map(Self::from)
            }
        }
    )+};
}

from_floats!(f32 => Dec, f32 => Ratio, f64 => Ratio, f32 => Sci, f64 => Sci, f32 => Complex, f64 => Complex);
