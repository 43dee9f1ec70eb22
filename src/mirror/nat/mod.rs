//! Natural numbers, nine decimal digits to a limb.

mod add;
mod bits;
mod bounds;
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

const LIMB_DIGITS: usize = 9;
const BASE: u32 = 1_000_000_000;
const WIDE_BASE: u64 = BASE as u64;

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
    limbs: Vec<u32>,
}

impl Nat {
    /// Zero. See [`Nat`] for an example of the type.
    pub const ZERO: Self = Self { limbs: Vec::new() };

    /// Whether this is zero. See [`Nat`] for an example of the type.
    pub fn is_zero(&self) -> bool {
        self.limbs.is_empty()
    }

    pub(super) fn one() -> Self {
        Self { limbs: vec![1] }
    }

    pub(super) fn is_one(&self) -> bool {
        self.limbs == [1]
    }

    fn from_limbs(mut limbs: Vec<u32>) -> Self {
        while limbs.last() == Some(&0) {
            limbs.pop();
        }
        Self { limbs }
    }

    /// From decimal digits, lowest first.
    pub(super) fn from_digits(digits: Vec<u8>) -> Self {
        let limb = |digits: &[u8]| {
            digits
                .iter()
                .rev()
                .fold(0, |high, &low| 10 * high + u32::from(low))
        };
        Self::from_limbs(digits.chunks(LIMB_DIGITS).map(limb).collect())
    }

    pub(super) fn from_u128(mut value: u128) -> Self {
        let mut limbs = Vec::new();
        while value > 0 {
            limbs.push((value % u128::from(BASE)) as u32);
            value /= u128::from(BASE);
        }
        Self { limbs }
    }

    pub(super) fn to_u128(&self) -> Option<u128> {
        let mut highest_first = self.limbs.iter().rev();
        highest_first.try_fold(0_u128, |high, &low| {
            high.checked_mul(BASE.into())?.checked_add(low.into())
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
        let of_last = self
            .limbs
            .last()
            .map_or(0, |last| last.ilog10() as usize + 1);
        self.limbs.len().saturating_sub(1) * LIMB_DIGITS + of_last
    }

    fn limb(&self, index: usize) -> u32 {
        self.limbs.get(index).copied().unwrap_or(0)
    }

    pub(super) fn is_odd(&self) -> bool {
        self.limb(0) % 2 == 1
    }

    fn zero_limbs(&self) -> usize {
        self.limbs.iter().take_while(|&&limb| limb == 0).count()
    }

    pub(super) fn trailing_zeros(&self) -> usize {
        let (index, powers) = (
            self.zero_limbs(),
            (1..LIMB_DIGITS as u32).map(|count| 10_u32.pow(count)),
        );
        let in_limb = powers.take_while(|power| !self.is_zero() && self.limb(index) % power == 0);
        index * LIMB_DIGITS + in_limb.count()
    }

    /// `self × 10^count`.
    pub(super) fn padded(&self, count: usize) -> Self {
        let mut limbs = vec![
            0;
            if self.is_zero() {
                0
            } else {
                count / LIMB_DIGITS
            }
        ];
        limbs.extend(
            self.times_limb(10_u32.pow((count % LIMB_DIGITS) as u32))
                .limbs,
        );
        Self { limbs }
    }

    /// `self / 10^count`.
    pub(super) fn cut(&self, count: usize) -> Self {
        let limbs = self
            .limbs
            .get(count / LIMB_DIGITS..)
            .unwrap_or_default()
            .to_vec();
        Self { limbs }
            .over_small(10_u32.pow((count % LIMB_DIGITS) as u32))
            .0
    }

    fn limited(self) -> Checked<Self> {
        if self.len() > MAX_DIGITS {
            Err(Reason::TooLarge)
        } else {
            Ok(self)
        }
    }
}
