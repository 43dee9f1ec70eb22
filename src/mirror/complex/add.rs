//! Sums and differences.

use super::Complex;

impl Complex {
    pub(in crate::mirror) fn plus(&self, other: &Self) -> Self {
        Self::new(&self.re + &other.re, &self.im + &other.im)
    }

    pub(in crate::mirror) fn minus(&self, other: &Self) -> Self {
        Self::new(&self.re - &other.re, &self.im - &other.im)
    }

    pub(in crate::mirror) fn negated(&self) -> Self {
        Self::new(-&self.re, -&self.im)
    }
}
