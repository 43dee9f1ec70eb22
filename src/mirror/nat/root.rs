//! Roots, rounded down.

use super::Nat;
use crate::mirror::{Int, Reason};

impl Nat {
    /// As [`nat::Isqrt`](crate::nat::Isqrt).
    pub fn isqrt(&self) -> Self {
        self.root(2)
    }

    /// As [`nat::Iroot`](crate::nat::Iroot).
    pub fn checked_iroot(&self, degree: &Self) -> Result<Self, Reason> {
        match degree.saturating_count() {
            0 => Err(Reason::DegreeBelowOne),
            1 => Ok(self.clone()),
            // `2^degree` is larger than the number.
            degree if degree / 4 >= self.len() => Ok(u8::from(!self.is_zero()).into()),
            degree => Ok(self.root(degree)),
        }
    }

    /// The largest number of at most `digits` digits that `fits`. Zero is taken to.
    pub(in crate::mirror) fn search(digits: usize, fits: impl Fn(&Self) -> bool) -> Self {
        let (mut low, mut high) = (Self::ZERO, Self::one().padded(digits));
        loop {
            let middle = (&low + &high).over_small(2).0;
            if middle == low {
                return low;
            }
            (low, high) = if fits(&middle) {
                (middle, high)
            } else {
                (low, middle)
            };
        }
    }

    /// A short root is searched for. A long one takes one step of Newton's method from its own
    /// first half, which leaves it right or one too high.
    fn root(&self, degree: usize) -> Self {
        let (exponent, digits) = (Self::from(degree), self.len().div_ceil(degree));
        let whole = Int::from(self.clone());
        let fits = |root: &Self| {
            root.cmp_power(&exponent, &1.into(), &whole, &Int::ZERO)
                .is_le()
        };
        let added = digits.saturating_sub(exponent.len() + 1) / 2;
        if added == 0 {
            return Self::search(digits, fits);
        }
        let (above, lower) = (
            self.cut(added * degree).root(degree) + Self::one(),
            Self::from(degree - 1),
        );
        let share = self.cut(added * (degree - 1)) / above.power(&lower);
        let mut root = (lower * above.padded(added) + share) / &exponent;
        while root.power(&exponent) > *self {
            root -= Self::one();
        }
        root
    }
}
