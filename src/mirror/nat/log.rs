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
        let (first, second) = match self.digits[..] {
            [] => return 0,
            [only] => (usize::from(only), 0),
            [.., second, first] => (usize::from(first), u128::from(second)),
        };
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
