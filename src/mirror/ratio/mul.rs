//! Products. Cancelling first keeps the numbers short.

use super::{Ratio, common, over};

impl Ratio {
    pub(in crate::mirror) fn times(&self, other: &Self) -> Self {
        let left = common(self.numer.size(), &other.denom);
        let right = common(other.numer.size(), &self.denom);
        Self {
            numer: over(&self.numer, &left) * over(&other.numer, &right),
            denom: (&self.denom / right) * (&other.denom / left),
        }
    }
}
