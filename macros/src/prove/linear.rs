//! Makes constraints on polynomials linear, by taking each monomial for a variable of its own.
//!
//! That forgets how the monomials are related, so it may add solutions but never loses one. Some of
//! the relation comes back by Handelman's method: a constraint times a monomial is a constraint too.

use std::collections::{BTreeMap, BTreeSet};

use super::budget::{Attempt, Budget, add_multiple};
use super::constraint::Constraint;
use super::omega::{self, Row};
use super::polynomial::{Monomial, Polynomial};

/// A value for each monomial. One that it lacks is zero.
pub struct Model(BTreeMap<Monomial, i128>);

impl Model {
    fn monomial(&self, monomial: &[usize]) -> i128 {
        self.0.get(monomial).copied().unwrap_or(0)
    }

    pub fn variable(&self, variable: usize) -> i128 {
        self.monomial(&[variable])
    }

    fn product(&self, monomial: &[usize]) -> i128 {
        monomial.iter().fold(1, |product, &variable| {
            self.variable(variable).saturating_mul(product)
        })
    }

    /// Whether it gives a product the value that its variables do.
    pub fn multiplies(&self, monomial: &[usize]) -> bool {
        self.monomial(monomial) == self.product(monomial)
    }

    /// The value of `polynomial`, with the product of its variables for each monomial that has none. Like
    /// `exact`, it saturates: both only guide the search.
    pub fn estimate(&self, polynomial: &Polynomial) -> i128 {
        total(polynomial, |monomial| {
            self.0
                .get(monomial)
                .copied()
                .unwrap_or_else(|| self.product(monomial))
        })
    }

    /// The value of `polynomial` at the variables alone, or zero if that is negative.
    pub fn exact(&self, polynomial: &Polynomial) -> i128 {
        total(polynomial, |monomial| self.product(monomial)).max(0)
    }

    pub fn meets(&self, constraint: &Constraint) -> bool {
        let add = |sum, (monomial, factor): (&Monomial, i128)| {
            add_multiple(sum, factor, self.monomial(monomial))
        };
        let value = constraint.polynomial.terms().try_fold(0, add);
        value.is_ok_and(|value| value == 0 || value > 0 && !constraint.is_equation)
    }
}

fn total(polynomial: &Polynomial, value: impl Fn(&[usize]) -> i128) -> i128 {
    polynomial.terms().fold(0, |sum, (monomial, factor)| {
        value(monomial).saturating_mul(factor).saturating_add(sum)
    })
}

/// `None` only if the constraints have no solution. `rounds` is how often to multiply them up.
pub fn solve(
    constraints: &[&Constraint],
    rounds: usize,
    budget: &Budget,
) -> Attempt<Option<Model>> {
    let mut products = BTreeSet::new();
    for _ in 0..rounds {
        let known = Vec::from_iter(constraints.iter().copied().chain(&products));
        products.append(&mut multiplied(&known, budget)?);
    }
    let all = Vec::from_iter(constraints.iter().copied().chain(&products));
    let columns = monomials(&all);
    budget.spend((all.len() + columns.len()) * (columns.len() + 16))?;
    let row = |is_equation: bool, terms: &mut dyn Iterator<Item = (&Monomial, i128)>| {
        let mut coefficients = vec![0; columns.len()];
        for (monomial, coefficient) in terms {
            coefficients[columns.partition_point(|column| *column < monomial)] = coefficient;
        }
        Row {
            coefficients,
            is_equation,
        }
    };
    let mut rows = Vec::from_iter(
        all.iter()
            .map(|known| row(known.is_equation, &mut known.polynomial.terms())),
    );
    rows.extend(
        columns[1..]
            .iter()
            .map(|&monomial| row(false, &mut [(monomial, 1)].into_iter())),
    );
    let solution = omega::solve(rows, columns.len(), budget)?;
    Ok(solution.map(|values| Model(columns.into_iter().cloned().zip(values).collect())))
}

/// Each monomial in order, from the empty one, whose value is 1.
fn monomials<'a>(constraints: &[&'a Constraint]) -> Vec<&'a Monomial> {
    const ONE: &Monomial = &Vec::new();
    let terms = constraints
        .iter()
        .flat_map(|constraint| constraint.polynomial.terms());
    BTreeSet::from_iter(terms.map(|(monomial, _)| monomial).chain([ONE]))
        .into_iter()
        .collect()
}

/// For each monomial `xm` in use: `m` times each constraint on `x`, and `xm ≥ m` if `x` is in `m`.
fn multiplied(constraints: &[&Constraint], budget: &Budget) -> Attempt<BTreeSet<Constraint>> {
    let mut products = BTreeSet::new();
    for whole in monomials(constraints)
        .into_iter()
        .filter(|monomial| monomial.len() > 1)
    {
        for (place, variable) in whole.iter().enumerate() {
            let rest = [&whole[..place], &whole[place + 1..]].concat();
            let (is_repeated, factor) = (rest.contains(variable), Polynomial::term(rest, 1));
            if is_repeated {
                let polynomial = Polynomial::term(whole.clone(), 1).plus(-1, &factor, budget)?;
                products.insert(Constraint {
                    polynomial,
                    is_equation: false,
                });
            }
            for known in constraints {
                budget.spend(known.polynomial.terms().count())?;
                if known
                    .polynomial
                    .terms()
                    .any(|(monomial, _)| *monomial == [*variable])
                {
                    let polynomial = known.polynomial.times(&factor, budget)?;
                    products.insert(Constraint {
                        polynomial,
                        is_equation: known.is_equation,
                    });
                }
            }
        }
    }
    Ok(products)
}
