//! Common divisors and multiples, by Lehmer's form of Euclid's algorithm: the first limbs decide
//! several steps, which are then applied to the whole numbers at once.

use super::{Nat, WIDE_BASE};

const BASE: i64 = WIDE_BASE as i64;

/// The rows that turn `(a, b)` into a later pair, given their first digits `x ≥ y`. A step counts
/// only if both ends of the range that those digits leave open give the same quotient.
fn steps(mut x: i64, mut y: i64) -> [[i64; 2]; 2] {
    let [mut first, mut second] = [[1, 0], [0, 1]];
    while y + second[0] > 0 && y + second[1] > 0 {
        let quotient = (x + first[0]) / (y + second[0]);
        if quotient != (x + first[1]) / (y + second[1]) || quotient >= BASE {
            break;
        }
        let next = [0, 1].map(|column| first[column] - quotient * second[column]);
        if next[0].abs().max(next[1].abs()) >= BASE {
            break;
        }
        (first, second, x, y) = (second, next, y, x - quotient * y);
    }
    [first, second]
}

impl Nat {
    /// As [`nat::Gcd`](crate::nat::Gcd).
    pub fn gcd(&self, other: &Self) -> Self {
        let (mut a, mut b) = (self.max(other).clone(), self.min(other).clone());
        while !b.is_zero() {
            let top = |number: &Self| {
                let start = a.limbs.len().saturating_sub(3);
                let limbs = number.limbs.get(start..).unwrap_or_default().to_vec();
                let spare = a.len().saturating_sub(start * super::LIMB_DIGITS + 18);
                Self { limbs }
                    .cut(spare)
                    .to_u128()
                    .map_or(0, |digits| digits as i64)
            };
            (a, b) = match steps(top(&a), top(&b)) {
                [[_, 0], _] => {
                    let remainder = &a % &b;
                    (b, remainder)
                }
                rows => a.combined(b, rows),
            };
        }
        a
    }

    /// Divides by `prime`, 2 or 5, as often as it goes but at `most` so many times, and tells how
    /// often. Each factor becomes a zero at the end of a product, which spares a long division.
    pub(in crate::mirror) fn without(&self, prime: u8, most: usize) -> (Self, usize) {
        if self.limb(0) % u32::from(prime) != 0 {
            return (self.clone(), 0);
        }
        let most = most.min(self.len() * 10 / 3);
        let times_partner = |count: usize| self * Self::from(10 / prime).power(&count.into());
        let count = times_partner(most).trailing_zeros().min(most);
        (times_partner(count).cut(count), count)
    }

    fn combined(mut self, mut other: Self, [first, second]: [[i64; 2]; 2]) -> (Self, Self) {
        // An offset keeps each sum positive, which makes its division cheaper.
        const OFFSET: i64 = 2 * BASE;
        let settle = |sum: i64| {
            let sum = (sum + OFFSET * BASE) as u64;
            ((sum / WIDE_BASE) as i64 - OFFSET, (sum % WIDE_BASE) as u32)
        };
        other.limbs.resize(self.limbs.len(), 0);
        let mut carries = (0, 0);
        for (a, b) in self.limbs.iter_mut().zip(&mut other.limbs) {
            let (x, y) = (i64::from(*a), i64::from(*b));
            (carries.0, *a) = settle(first[0] * x + first[1] * y + carries.0);
            (carries.1, *b) = settle(second[0] * x + second[1] * y + carries.1);
        }
        (Self::from_limbs(self.limbs), Self::from_limbs(other.limbs))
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
