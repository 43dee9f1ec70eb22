//! Logarithms, and the estimate that stops a hopeless power before it starts.

use super::Nat;
use crate::mirror::Reason;

const MILLION: u128 = 1_000_000;
const GREATEST_ERROR: u128 = 70_000;

/// `log10` of 1 to 10 in millionths, rounded down.
const LOGS: [u128; 10] = [
    0, 301_029, 477_121, 602_059, 698_970, 778_151, 845_098, 903_089, 954_242, MILLION,
];

impl Nat {
    /// At most `log10(self)`, in millionths.
    fn estimate(&self) -> u128 {
        let start = self.limbs.len().saturating_sub(2);
        let top = u64::from(self.limb(start + 1)) * super::WIDE_BASE + u64::from(self.limb(start));
        let Some(after_first) = top.checked_ilog10() else {
            return 0;
        };
        let pair = 10 * top / 10_u64.pow(after_first);
        let (first, second) = ((pair / 10) as usize, u128::from(pair % 10));
        let between = (LOGS[first] - LOGS[first - 1]) * second / 10;
        (self.len() as u128 - 1) * MILLION + LOGS[first - 1] + between
    }

    /// True only if `self^exponent ≥ 10^digits`.
    pub(super) fn reaches(&self, exponent: &Self, digits: usize) -> bool {
        let exponent = exponent.saturating_count() as u128;
        self.estimate() > 0 && self.estimate().saturating_mul(exponent) >= digits as u128 * MILLION
    }

    /// As [`nat::Ilog`](crate::nat::Ilog).
    pub fn checked_ilog(&self, base: &Self) -> Result<Self, Reason> {
        if self.is_zero() {
            return Err(Reason::LogOfZero);
        }
        if base.is_zero() || base.is_one() {
            return Err(Reason::BaseBelowTwo);
        }
        // The guess is never too low, and one short division lowers its power by one.
        let mut guess = (self.estimate() + GREATEST_ERROR) / base.estimate();
        let mut power = base.power(&guess.into());
        while power > *self {
            (guess, power) = (guess - 1, power / base);
        }
        Ok(guess.into())
    }
}
