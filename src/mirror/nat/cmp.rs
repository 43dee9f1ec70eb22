//! Comparison. A loop can start from the highest digit, which a type cannot.

use core::cmp::Ordering;

use super::Nat;

impl Ord for Nat {
    fn cmp(&self, other: &Self) -> Ordering {
        let by_limbs = || self.limbs.iter().rev().cmp(other.limbs.iter().rev());
        self.limbs.len().cmp(&other.limbs.len()).then_with(by_limbs)
    }
}
