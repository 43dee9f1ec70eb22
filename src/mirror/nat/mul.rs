//! Products.

use alloc::vec;
use alloc::vec::Vec;

use super::{Nat, WIDE_BASE};
use crate::mirror::Reason;

/// From this many limbs, three products of halves beat four.
const HALVING_PAYS: usize = 96;
/// How many products of two limbs a `u64` column holds beside a carry.
const ROWS_BETWEEN_CARRIES: usize = 16;
/// 25,205! has 99,996 digits, and the next factorial has one more than `MAX_DIGITS`.
const LAST_FACTORIAL: usize = 25_205;

fn long_product(short: &[u32], long: &[u32]) -> Nat {
    let mut columns = vec![0_u64; short.len() + long.len()];
    for (batch, rows) in short.chunks(ROWS_BETWEEN_CARRIES).enumerate() {
        let columns = &mut columns[batch * ROWS_BETWEEN_CARRIES..][..rows.len() + long.len()];
        for (place, &factor) in rows.iter().enumerate() {
            for (column, &limb) in columns[place..].iter_mut().zip(long) {
                *column += u64::from(factor) * u64::from(limb);
            }
        }
        let mut carry = 0;
        for column in columns {
            (carry, *column) = ((*column + carry) / WIDE_BASE, (*column + carry) % WIDE_BASE);
        }
    }
    Nat::from_limbs(columns.into_iter().map(|column| column as u32).collect())
}

impl Nat {
    /// For a factor below the base.
    pub(super) fn times_limb(&self, factor: u32) -> Self {
        long_product(&[factor], &self.limbs)
    }

    /// Karatsuba's method: `(aB + b)(cB + d) = acB² + ((a + b)(c + d) − ac − bd)B + bd`.
    pub(in crate::mirror) fn times(&self, other: &Self) -> Self {
        let (short, long) = if self.limbs.len() < other.limbs.len() {
            (self, other)
        } else {
            (other, self)
        };
        if short.limbs.len() < HALVING_PAYS {
            return long_product(&short.limbs, &long.limbs);
        }
        let half = long.limbs.len() / 2;
        let [(a, b), (c, d)] = [short, long].map(|number| {
            let (low, high) = number.limbs.split_at(half.min(number.limbs.len()));
            (
                Self::from_limbs(high.to_vec()),
                Self::from_limbs(low.to_vec()),
            )
        });
        let (high, mut product) = (a.times(&c), b.times(&d));
        let middle = match a.is_zero() {
            true => b.times(&c),
            false => a.plus(&b).times(&c.plus(&d)).take(&high).take(&product),
        };
        product.add_at(half, &middle);
        product.add_at(2 * half, &high);
        product
    }

    /// As [`nat::Factorial`](crate::nat::Factorial).
    pub fn checked_factorial(&self) -> Result<Self, Reason> {
        let last = self.saturating_count();
        if last > LAST_FACTORIAL {
            return Err(Reason::TooLarge);
        }
        let mut factors: Vec<Self> = (1..=last.max(1)).map(Self::from).collect();
        while factors.len() > 1 {
            let product = |pair: &[Self]| pair.iter().fold(Self::one(), |all, one| all * one);
            factors = factors.chunks(2).map(product).collect();
        }
        Ok(factors.swap_remove(0))
    }
}
