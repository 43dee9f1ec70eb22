//! What a branch shows at a glance, with no search.

use super::Branch;
use crate::prove::budget::Attempt;
use crate::prove::constraint::Constraint;
use crate::prove::formula::Operator;
use crate::prove::polynomial::Polynomial;

impl Branch<'_> {
    /// Each constraint as `p ≥ 0`, with the sign to give it: an equation goes both ways.
    fn inequalities(&self) -> impl Iterator<Item = (&Polynomial, i128)> {
        self.constraints.iter().flat_map(|known| {
            [1, -1]
                .into_iter()
                .take(1 + usize::from(known.is_equation))
                .map(|sign| (&known.polynomial, sign))
        })
    }

    /// A lower bound on a variable.
    pub fn least(&self, variable: usize) -> i128 {
        let bound = |(polynomial, sign): (&Polynomial, i128)| {
            let needed = -sign * polynomial.constant();
            let mut positive = polynomial
                .terms()
                .filter(|(_, factor)| factor * sign > 0)
                .peekable();
            let (first, factor) = positive.peek().copied().filter(|_| needed > 0)?;
            let count = positive.try_fold(0, |count, (monomial, _)| {
                monomial.contains(&variable).then_some(count + 1)
            })?;
            Some(if count == 1 && first.len() == 1 {
                (needed - 1) / factor.abs() + 1
            } else {
                1
            })
        };
        let is_power = self.atoms().any(|atom| {
            atom.operator == Operator::Pow
                && atom.a.constant() > 0
                && atom.a.terms().all(|(_, factor)| factor > 0)
                && atom.value.as_variable() == Some(variable)
        });
        self.inequalities()
            .filter_map(bound)
            .fold(is_power.into(), i128::max)
    }

    /// An upper bound on a variable, if it has one and is not zero.
    pub fn most(&self, variable: usize) -> Option<i128> {
        let bound = |(polynomial, sign): (&Polynomial, i128)| {
            let is_capped = polynomial
                .terms()
                .all(|(monomial, factor)| monomial.is_empty() || factor * sign < 0);
            let (_, factor) = polynomial
                .terms()
                .find(|(monomial, _)| is_capped && monomial.contains(&variable))?;
            Some(sign * polynomial.constant() / factor.abs())
        };
        self.inequalities()
            .filter_map(bound)
            .min()
            .filter(|&most| most <= 1024)
    }

    /// Whether `polynomial ≥ least`, from the lower bounds on its variables alone.
    fn is_plainly_at_least(&self, polynomial: &Polynomial, least: i128) -> bool {
        let variable_terms = || {
            polynomial
                .terms()
                .filter(|(monomial, _)| !monomial.is_empty())
        };
        let add = |sum: i128, (monomial, factor): (&Vec<usize>, i128)| {
            sum.saturating_add(monomial.iter().fold(factor, |product, &variable| {
                product.saturating_mul(self.least(variable))
            }))
        };
        variable_terms().all(|(_, factor)| factor > 0)
            && (polynomial.constant() >= least
                || variable_terms().fold(polynomial.constant(), add) >= least)
    }

    /// The same, with the help of one constraint.
    pub fn is_at_least(&self, polynomial: &Polynomial, least: i128) -> Attempt<bool> {
        self.budget.spend(8 + self.constraints.len())?;
        if self.is_plainly_at_least(polynomial, least) {
            return Ok(true);
        }
        for (known, sign) in self.inequalities() {
            // It helps only if each term that it adds is one that `polynomial` has.
            let is_covered = known.terms().all(|(monomial, factor)| {
                factor * sign < 0 || monomial.is_empty() || polynomial.coefficient(monomial) > 0
            });
            self.budget.spend(4)?;
            if is_covered
                && self.is_plainly_at_least(&polynomial.plus(-sign, known, self.budget)?, least)
            {
                return Ok(true);
            }
        }
        Ok(false)
    }

    pub fn is_positive(&self, polynomial: &Polynomial) -> Attempt<bool> {
        self.is_at_least(polynomial, 1)
    }

    pub fn shows(&self, claim: &Constraint) -> Attempt<bool> {
        Ok(self.is_at_least(&claim.polynomial, 0)?
            && (!claim.is_equation || self.is_at_least(&claim.polynomial.negated(), 0)?))
    }
}
