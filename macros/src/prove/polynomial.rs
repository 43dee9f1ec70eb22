//! The normal form: a sum of distinct monomials, each with an integer coefficient that is not zero.
//!
//! Two formulas in `+`, `−` and `×` are equal for all values exactly if they have one normal form.

use std::collections::BTreeMap;

use super::budget::{Attempt, Budget, add_multiple};

/// A term takes about as long to handle as this many coefficients.
const STEPS_FOR_A_TERM: usize = 16;

/// Variables in order, each as often as its power. Every variable is a natural.
pub type Monomial = Vec<usize>;

#[derive(Clone, Default, Eq, Ord, PartialEq, PartialOrd)]
pub struct Polynomial(BTreeMap<Monomial, i128>);

/// `polynomial = 0`, or else `polynomial ≥ 0`.
#[derive(Clone, Eq, Ord, PartialEq, PartialOrd)]
pub struct Constraint {
    pub polynomial: Polynomial,
    pub is_equation: bool,
}

impl Polynomial {
    pub fn term(monomial: Monomial, coefficient: i128) -> Self {
        Self(BTreeMap::from_iter(
            (coefficient != 0).then_some((monomial, coefficient)),
        ))
    }

    pub fn number(value: i128) -> Self {
        Self::term(Vec::new(), value)
    }

    pub fn terms(&self) -> impl Iterator<Item = (&Monomial, i128)> {
        self.0
            .iter()
            .map(|(monomial, coefficient)| (monomial, *coefficient))
    }

    pub fn as_number(&self) -> Option<i128> {
        self.0
            .keys()
            .all(Vec::is_empty)
            .then(|| self.0.values().sum())
    }

    pub fn is_linear(&self) -> bool {
        self.0.keys().all(|monomial| monomial.len() <= 1)
    }

    /// Adds `coefficient × monomial`.
    fn add(
        &mut self,
        monomial: Monomial,
        factor: i128,
        coefficient: i128,
        budget: &mut Budget,
    ) -> Attempt<()> {
        budget.spend(STEPS_FOR_A_TERM + monomial.len())?;
        let sum = add_multiple(self.0.remove(&monomial).unwrap_or(0), factor, coefficient)?;
        if sum != 0 {
            self.0.insert(monomial, sum);
        }
        Ok(())
    }

    /// `self + factor × other`.
    pub fn plus(&self, factor: i128, other: &Self, budget: &mut Budget) -> Attempt<Self> {
        budget.spend(self.0.keys().map(|monomial| 4 + monomial.len()).sum())?;
        let mut sum = self.clone();
        for (monomial, coefficient) in other.terms() {
            sum.add(monomial.clone(), factor, coefficient, budget)?;
        }
        Ok(sum)
    }

    pub fn times(&self, other: &Self, budget: &mut Budget) -> Attempt<Self> {
        let mut product = Self::default();
        for (left, factor) in self.terms() {
            for (right, coefficient) in other.terms() {
                let mut monomial = [&left[..], right].concat();
                monomial.sort();
                product.add(monomial, factor, coefficient, budget)?;
            }
        }
        Ok(product)
    }

    /// The `Q` and `R` of `self = divisor × Q + R`, where each coefficient of `R` is from 0 to
    /// below the divisor.
    pub fn split(&self, divisor: i128) -> [Self; 2] {
        [i128::div_euclid, i128::rem_euclid].map(|part| {
            let terms = self
                .terms()
                .map(|(monomial, coefficient)| (monomial.clone(), part(coefficient, divisor)));
            Self(terms.filter(|(_, coefficient)| *coefficient != 0).collect())
        })
    }
}
