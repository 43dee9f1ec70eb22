//! Comparison. A loop can start from the highest digit, which a type cannot.

use core::cmp::Ordering;

use super::Nat;

impl Ord for Nat {
    fn cmp(&self, other: &Self) -> Ordering {
        let by_digits = || self.digits.iter().rev().cmp(other.digits.iter().rev());
        self.len().cmp(&other.len()).then_with(by_digits)
    }
}
