//! Sums and differences. Only a factor that the denominators share can cancel.

use super::{Ratio, common, over};

impl Ratio {
    pub(in crate::mirror) fn plus(&self, other: &Self) -> Self {
        let shared = common(&self.denom, &other.denom);
        let (left, right) = (
            over(&self.bottom(), &shared),
            over(&other.bottom(), &shared),
        );
        let total = &self.numer * right + &other.numer * &left;
        let cancelled = common(total.size(), &shared);
        Self {
            numer: over(&total, &cancelled),
            denom: left.size() * (&other.denom / cancelled),
        }
    }

    pub(in crate::mirror) fn minus(&self, other: &Self) -> Self {
        self.plus(&other.negated())
    }

    pub(in crate::mirror) fn negated(&self) -> Self {
        let (numer, denom) = (-&self.numer, self.denom.clone());
        Self { numer, denom }
    }
}
