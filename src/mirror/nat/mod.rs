//! Natural numbers: the digit algorithms, as loops.

mod add;
mod bits;
mod cmp;
mod div;
mod gcd;
mod log;
mod mul;
mod pow;
mod radix;
mod root;
mod text;

use alloc::vec;
use alloc::vec::Vec;

use super::{Checked, MAX_DIGITS, Reason};

const RADIX: u8 = 10;

/// A natural number of any size.
///
/// ```
/// use denary::mirror::Nat;
///
/// let googol = Nat::from(10_u8).pow(100);
/// assert_eq!(googol.isqrt(), "1e50".parse()?);
/// assert_eq!(googol.gcd(&Nat::from(96_u8)), Nat::from(32_u8));
/// # Ok::<(), denary::mirror::ParseError>(())
/// ```
#[derive(Clone, Default, Eq, Hash, PartialEq)]
pub struct Nat {
    /// Lowest first, and never ending in zero.
    digits: Vec<u8>,
}

impl Nat {
    /// Zero. See [`Nat`] for an example of the type.
    pub const ZERO: Self = Self { digits: Vec::new() };

    /// Whether this is zero. See [`Nat`] for an example of the type.
    pub fn is_zero(&self) -> bool {
        self.digits.is_empty()
    }

    pub(super) fn one() -> Self {
        Self { digits: vec![1] }
    }

    pub(super) fn is_one(&self) -> bool {
        self.digits == [1]
    }

    pub(super) fn from_digits(mut digits: Vec<u8>) -> Self {
        while digits.last() == Some(&0) {
            digits.pop();
        }
        Self { digits }
    }

    pub(super) fn from_u128(mut value: u128) -> Self {
        let mut digits = Vec::new();
        while value > 0 {
            digits.push((value % u128::from(RADIX)) as u8);
            value /= u128::from(RADIX);
        }
        Self { digits }
    }

    pub(super) fn to_u128(&self) -> Option<u128> {
        let mut highest_first = self.digits.iter().rev();
        highest_first.try_fold(0_u128, |high, &low| {
            high.checked_mul(RADIX.into())?.checked_add(low.into())
        })
    }

    /// The value, or `usize::MAX` if it is more, for a count that is then compared with a length.
    pub(super) fn saturating_count(&self) -> usize {
        self.to_u128()
            .and_then(|count| count.try_into().ok())
            .unwrap_or(usize::MAX)
    }

    /// The number of digits. Zero has none.
    pub(super) fn len(&self) -> usize {
        self.digits.len()
    }

    fn digit(&self, index: usize) -> u8 {
        self.digits.get(index).copied().unwrap_or(0)
    }

    pub(super) fn is_odd(&self) -> bool {
        self.digit(0) % 2 == 1
    }

    pub(super) fn trailing_zeros(&self) -> usize {
        self.digits.iter().take_while(|&&digit| digit == 0).count()
    }

    /// `10 × self + low`.
    fn append(&self, low: u8) -> Self {
        Self::from_digits([&[low], &self.digits[..]].concat())
    }

    /// `self × 10^count`.
    pub(super) fn padded(&self, count: usize) -> Self {
        let zeros = vec![0; if self.is_zero() { 0 } else { count }];
        Self::from_digits([&zeros, &self.digits[..]].concat())
    }

    /// `self / 10^count`.
    pub(super) fn cut(&self, count: usize) -> Self {
        Self::from_digits(self.digits.get(count..).unwrap_or_default().to_vec())
    }

    fn limited(self) -> Checked<Self> {
        if self.len() > MAX_DIGITS {
            Err(Reason::TooLarge)
        } else {
            Ok(self)
        }
    }
}
