//! Exact decimals.

mod add;
mod cmp;
mod div;
#[cfg(feature = "elementary")]
mod elementary;
mod mul;
mod pow;
mod root;
mod round;
mod text;

pub(super) use root::{exact_root, rounded_root};
pub(super) use round::roundings;
pub(super) use text::{engineering, exponential};

use super::{Checked, Int, MAX_DIGITS, Reason};

/// A decimal that ends, held exactly.
///
/// ```
/// use denary::mirror::Dec;
///
/// let price: Dec = " +.1250e3 ".parse()?;
/// assert_eq!(price.to_string(), "125");
/// let share = price / Dec::from(1000);
/// assert_eq!(format!("{share} {share:.2} {share:e}"), "0.125 0.12 1.25e-1");
/// assert_eq!(share.to_engineering_string(), "125e-3");
/// # Ok::<(), denary::mirror::ParseError>(())
/// ```
#[derive(Clone, Default, Eq, Hash, PartialEq)]
pub struct Dec {
    /// It ends in zero only if there are no places.
    significand: Int,
    places: usize,
}

impl Dec {
    /// The one value for `digits × 10^scale`.
    pub(super) fn normal(digits: Int, scale: Int) -> Checked<Self> {
        if scale.is_zero() || digits.is_zero() {
            return Ok(digits.into());
        }
        let (significand, zeros) = digits.trimmed();
        let scale = scale + zeros;
        match scale.size().saturating_count() {
            _ if !scale.is_negative() => Ok(significand.shifted(&scale)?.into()),
            places @ ..=MAX_DIGITS => Ok(Self {
                significand,
                places,
            }),
            _ => Err(Reason::TooLarge),
        }
    }

    pub(super) fn significand(&self) -> &Int {
        &self.significand
    }

    pub(super) fn scale(&self) -> Int {
        -Int::from(self.places)
    }
}

impl From<Int> for Dec {
    fn from(significand: Int) -> Self {
        let places = 0;
        Self {
            significand,
            places,
        }
    }
}

impl TryFrom<Dec> for Int {
    type Error = Reason;

    fn try_from(value: Dec) -> Result<Self, Reason> {
        if value.places == 0 {
            Ok(value.significand)
        } else {
            Err(Reason::NotAnInteger)
        }
    }
}
