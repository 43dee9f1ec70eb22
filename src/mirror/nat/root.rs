//! Roots, rounded down.

use core::cmp::Ordering;

use super::Nat;
use super::div::search;
use crate::mirror::Reason;

impl Nat {
    /// As [`nat::Isqrt`](crate::nat::Isqrt).
    pub fn isqrt(&self) -> Self {
        let (mut root, mut remainder) = (Self::ZERO, Self::ZERO);
        for pair in (0..self.len().div_ceil(2)).rev() {
            remainder = remainder
                .append(self.digit(2 * pair + 1))
                .append(self.digit(2 * pair));
            let twice = root.times_digit(2);
            let growth = |digit: u8| twice.append(digit).times_digit(digit);
            let digit = search(|digit| remainder.cmp(&growth(digit)));
            (root, remainder) = (root.append(digit), remainder.take(&growth(digit)));
        }
        root
    }

    /// As [`nat::Iroot`](crate::nat::Iroot).
    pub fn checked_iroot(&self, degree: &Self) -> Result<Self, Reason> {
        match degree.saturating_count() {
            0 => Err(Reason::DegreeBelowOne),
            1 => Ok(self.clone()),
            2 => Ok(self.isqrt()),
            group => Ok(self.higher_root(degree, group)),
        }
    }

    /// Finds the first digits one at a time, as the types do. That costs a power for each digit,
    /// so once Newton's method is sure to converge fast, it doubles the digits instead.
    fn higher_root(&self, degree: &Self, group: usize) -> Self {
        let (mut root, mut missing) = (Self::ZERO, self.len().div_ceil(group));
        while missing > 0 {
            let added = if root.len() < degree.len() + 8 {
                1
            } else {
                root.len().min(missing)
            };
            missing -= added;
            let part = self.cut(missing * group);
            root = if added == 1 {
                root.append(search(|digit| {
                    match root.append(digit).is_power_at_most(degree, &part) {
                        true => Ordering::Greater,
                        false => Ordering::Less,
                    }
                }))
            } else {
                part.descend_to_root((root + Self::one()).padded(added), degree)
            };
        }
        root
    }

    /// Newton's method, from a guess that is too high.
    fn descend_to_root(&self, mut guess: Self, degree: &Self) -> Self {
        let lower = degree - Self::one();
        loop {
            let next = (&lower * &guess + self / guess.power(&lower)) / degree;
            if next >= guess {
                return guess;
            }
            guess = next;
        }
    }
}
