//! The normal form: a sum of distinct monomials, each with an integer coefficient that is not zero.
//!
//! Two formulas in `+`, `−` and `×` are equal for all values exactly if they have one normal form.

use std::collections::BTreeMap;

use super::budget::{Attempt, Budget, add_multiple, gcd};

/// A term takes about as long to handle as this many coefficients.
const STEPS_FOR_A_TERM: usize = 16;

/// Variables in order, each as often as its power. Every variable is a natural.
pub type Monomial = Vec<usize>;

#[derive(Clone, Default, Eq, Ord, PartialEq, PartialOrd)]
pub struct Polynomial(BTreeMap<Monomial, i128>);

/// `whole / part`, if that is a monomial.
pub fn without(whole: &[usize], part: &[usize]) -> Option<Monomial> {
    if part.len() > whole.len() || part.first().is_some_and(|first| !whole.contains(first)) {
        return None;
    }
    let mut rest = whole.to_vec();
    for variable in part {
        rest.remove(rest.binary_search(variable).ok()?);
    }
    Some(rest)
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

    pub fn variable(index: usize) -> Self {
        Self::term(vec![index], 1)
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

    pub fn as_term(&self) -> Option<(&Monomial, i128)> {
        self.terms().next().filter(|_| self.0.len() == 1)
    }

    pub fn as_variable(&self) -> Option<usize> {
        self.as_term()
            .filter(|(monomial, factor)| monomial.len() == 1 && *factor == 1)
            .map(|(monomial, _)| monomial[0])
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub fn has(&self, variable: usize) -> bool {
        self.0.keys().any(|monomial| monomial.contains(&variable))
    }

    pub fn coefficient(&self, monomial: &[usize]) -> i128 {
        self.0.get(monomial).copied().unwrap_or(0)
    }

    pub fn constant(&self) -> i128 {
        self.coefficient(&[])
    }

    pub fn degree(&self) -> usize {
        self.0.keys().map(Vec::len).max().unwrap_or(0)
    }

    /// With `change` made to each coefficient.
    pub fn map(&self, change: impl Fn(i128) -> i128) -> Self {
        let terms = self
            .terms()
            .map(|(monomial, coefficient)| (monomial, change(coefficient)));
        Self(
            terms
                .filter(|(_, coefficient)| *coefficient != 0)
                .map(|(monomial, coefficient)| (monomial.clone(), coefficient))
                .collect(),
        )
    }

    pub fn negated(&self) -> Self {
        self.map(|coefficient| -coefficient)
    }

    /// The `P` and `N` of `self = P − N`, whose coefficients are positive.
    pub fn sides(&self) -> [Self; 2] {
        [1, -1].map(|sign| self.map(|coefficient| (sign * coefficient).max(0)))
    }

    /// The largest term that divides each term of both.
    pub fn common_factor(&self, other: &Self) -> Self {
        let terms = self
            .terms()
            .chain(other.terms())
            .map(|(monomial, factor)| (monomial.clone(), factor.abs()));
        let common = terms.reduce(|(mut shared, divisor), (mut monomial, factor)| {
            shared.retain(|variable| {
                monomial
                    .binary_search(variable)
                    .map(|place| monomial.remove(place))
                    .is_ok()
            });
            (shared, gcd(divisor, factor))
        });
        common.map_or(Self::number(1), |(monomial, factor)| {
            Self::term(monomial, factor)
        })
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
        budget: &Budget,
    ) -> Attempt<()> {
        budget.spend(STEPS_FOR_A_TERM + monomial.len())?;
        let sum = add_multiple(self.0.remove(&monomial).unwrap_or(0), factor, coefficient)?;
        if sum != 0 {
            self.0.insert(monomial, sum);
        }
        Ok(())
    }

    /// `self + factor × other`.
    pub fn plus(&self, factor: i128, other: &Self, budget: &Budget) -> Attempt<Self> {
        budget.spend(self.0.keys().map(|monomial| 4 + monomial.len()).sum())?;
        let mut sum = self.clone();
        for (monomial, coefficient) in other.terms() {
            sum.add(monomial.clone(), factor, coefficient, budget)?;
        }
        Ok(sum)
    }

    pub fn times(&self, other: &Self, budget: &Budget) -> Attempt<Self> {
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
        [i128::div_euclid, i128::rem_euclid]
            .map(|part| self.map(|coefficient| part(coefficient, divisor)))
    }

    pub fn power(&self, exponent: i128, budget: &Budget) -> Attempt<Self> {
        (0..exponent).try_fold(Self::number(1), |power, _| {
            budget.spend(1)?;
            power.times(self, budget)
        })
    }

    /// Some `Q` and `R` with `self = divisor × Q + R`, by long division. `R` is zero if it can be.
    pub fn divided(&self, divisor: &Self, budget: &Budget) -> Attempt<[Self; 2]> {
        let order = |monomial: &Monomial| {
            (
                monomial.len(),
                Vec::from_iter(monomial.iter().rev().copied()),
            )
        };
        let (mut whole, mut rest) = (Self::default(), self.clone());
        let Some((lead, step)) = divisor.terms().max_by_key(|(monomial, _)| order(monomial)) else {
            return Ok([whole, rest]);
        };
        loop {
            budget.spend(4 * rest.0.len())?;
            let parts = rest
                .terms()
                .filter(|(_, factor)| factor / step != 0)
                .filter_map(|(monomial, factor)| Some((without(monomial, lead)?, factor / step)));
            let Some((monomial, factor)) = parts.max_by_key(|(monomial, _)| order(monomial)) else {
                return Ok([whole, rest]);
            };
            rest = rest.plus(
                -1,
                &divisor.times(&Self::term(monomial.clone(), factor), budget)?,
                budget,
            )?;
            whole.add(monomial, 1, factor, budget)?;
        }
    }

    /// Puts `value` in place of `variable`, and tells whether that was there.
    pub fn replace(&mut self, variable: usize, value: &Self, budget: &Budget) -> Attempt<bool> {
        budget.spend(1 + self.0.len())?;
        let changed = Vec::from_iter(
            self.0
                .keys()
                .filter(|monomial| monomial.contains(&variable))
                .cloned(),
        );
        for monomial in &changed {
            let rest = Vec::from_iter(monomial.iter().copied().filter(|&other| other != variable));
            let (count, factor) = (
                monomial.len() - rest.len(),
                self.0.remove(monomial).unwrap_or(0),
            );
            let product = (0..count).try_fold(Self::term(rest, factor), |product, _| {
                product.times(value, budget)
            })?;
            for (monomial, factor) in product.0 {
                self.add(monomial, 1, factor, budget)?;
            }
        }
        Ok(!changed.is_empty())
    }
}
