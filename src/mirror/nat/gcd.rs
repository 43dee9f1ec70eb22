//! Common divisors and multiples, by the lowest digits.

use super::{Nat, RADIX};

impl Nat {
    /// A prime that divides both the radix and this number.
    fn shared_prime(&self) -> Option<u8> {
        [2, RADIX / 2]
            .into_iter()
            .find(|prime| self.digit(0) % prime == 0)
    }

    fn without(&self, prime: u8) -> Self {
        self.times_digit(RADIX / prime).cut(1)
    }

    /// As [`nat::Gcd`](crate::nat::Gcd).
    pub fn gcd(&self, other: &Self) -> Self {
        if other.is_zero() {
            return self.clone();
        }
        let (mut a, mut b, mut shared) = (self.clone(), other.clone(), Self::one());
        while let Some(prime) = b.shared_prime() {
            b = b.without(prime);
            if a.digit(0) % prime == 0 {
                (a, shared) = (a.without(prime), shared.times_digit(prime));
            }
        }
        while !a.is_zero() && !b.is_one() {
            if let Some(prime) = a.shared_prime() {
                a = if a.digit(0) == 0 {
                    a.cut(1)
                } else {
                    a.without(prime)
                };
                continue;
            }
            if a < b {
                (a, b) = (b, a);
            }
            let cancels = |k: &u8| (a.digit(0) + k * b.digit(0)) % RADIX == 0;
            a = match [1, 3, 7].into_iter().find(cancels) {
                Some(k) => a + b.times_digit(k),
                None => a.take(&b),
            };
        }
        shared * b
    }

    /// As [`nat::Lcm`](crate::nat::Lcm).
    pub fn lcm(&self, other: &Self) -> Self {
        if other.is_zero() {
            Self::ZERO
        } else {
            other / self.gcd(other) * self
        }
    }
}
