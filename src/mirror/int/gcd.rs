//! Common divisors and multiples, which ignore signs.

use super::Int;
use crate::mirror::Nat;

impl Int {
    /// As [`int::Gcd`](crate::int::Gcd).
    pub fn gcd(&self, other: &Self) -> Nat {
        self.size.gcd(&other.size)
    }

    /// As [`int::Lcm`](crate::int::Lcm).
    pub fn lcm(&self, other: &Self) -> Nat {
        self.size.lcm(&other.size)
    }
}
