//! Solves a branch as a linear problem, and adds each product of a constraint and a monomial that the
//! solution breaks.

use std::collections::BTreeSet;

use super::Branch;
use crate::prove::budget::Attempt;
use crate::prove::constraint::Constraint;
use crate::prove::linear::{self, Model};
use crate::prove::polynomial::{Monomial, Polynomial, without};

const MOST_ROUNDS: usize = 8;
/// Each further constraint slows the Omega test by more than the last did.
const MOST_IN_A_ROUND: usize = 6;

/// `None` only if the branch is impossible.
pub fn solution(branch: &Branch, patience: usize) -> Attempt<Option<Model>> {
    let mut factors = trimmed(branch)?;
    for variable in BTreeSet::from_iter(branch.products().into_iter().flatten().copied()) {
        let (least, x) = (branch.least(variable), Polynomial::variable(variable));
        let polynomial = x.plus(-least, &Polynomial::number(1), branch.budget)?;
        let bound = Some(Constraint {
            polynomial,
            is_equation: false,
        })
        .filter(|bound| least > 0 && !factors.contains(bound));
        factors.extend(bound);
    }
    let (mut all, start) = (factors.clone(), branch.budget.left());
    for round in 0.. {
        let Some(model) = linear::solve(&Vec::from_iter(&all), 0, branch.budget)? else {
            break;
        };
        let mut broken = broken(&factors, &all, &model, branch)?;
        if broken.is_empty() || round == MOST_ROUNDS || start - branch.budget.left() > patience {
            return Ok(Some(model));
        }
        broken.truncate(MOST_IN_A_ROUND);
        all.append(&mut broken);
    }
    Ok(None)
}

/// The constraints, with zero for each variable that could only make them harder to meet. Most exponents
/// are such, and the Omega test is slow with many variables.
fn trimmed(branch: &Branch) -> Attempt<Vec<Constraint>> {
    let mut needed = BTreeSet::<&usize>::new();
    for known in &branch.constraints {
        let terms = known
            .polynomial
            .terms()
            .filter(|(monomial, factor)| known.is_equation || *factor > 0 || monomial.len() > 1);
        needed.extend(terms.flat_map(|(monomial, _)| monomial));
    }
    let mut kept = BTreeSet::new();
    for known in &branch.constraints {
        let mut trimmed = known.clone();
        for variable in known
            .polynomial
            .terms()
            .flat_map(|(monomial, _)| monomial)
            .filter(|variable| !needed.contains(variable))
        {
            trimmed
                .polynomial
                .replace(*variable, &Polynomial::number(0), branch.budget)?;
        }
        kept.extend(Some(trimmed).filter(|trimmed| !trimmed.is_plain()));
    }
    Ok(kept.into_iter().collect())
}

/// Those that bring in the fewest new monomials.
fn broken(
    factors: &[Constraint],
    all: &[Constraint],
    model: &Model,
    branch: &Branch,
) -> Attempt<Vec<Constraint>> {
    let columns = BTreeSet::from_iter(
        all.iter()
            .flat_map(|known| known.polynomial.terms())
            .map(|(monomial, _)| monomial),
    );
    let degree = factors
        .iter()
        .map(|known| known.polynomial.degree())
        .max()
        .unwrap_or(0);
    let wrong = Vec::from_iter(
        columns
            .iter()
            .filter(|monomial| monomial.len() <= degree && !model.multiplies(monomial)),
    );
    let mut found = BTreeSet::new();
    let mut consider = |product: Constraint| {
        let value = model.estimate(&product.polynomial);
        let new = product
            .polynomial
            .terms()
            .filter(|(monomial, _)| monomial.len() > 1 && !columns.contains(monomial))
            .count();
        if new <= 2
            && product.polynomial.degree() <= degree + 1
            && (value < 0 || value > 0 && product.is_equation)
        {
            found.insert((new, product.polynomial.terms().count(), product));
        }
    };
    for known in factors {
        branch
            .budget
            .spend(wrong.len() * known.polynomial.terms().count())?;
        let parts = known
            .polynomial
            .terms()
            .filter(|(part, _)| !part.is_empty());
        let rests: BTreeSet<Monomial> = parts
            .flat_map(|(part, _)| wrong.iter().filter_map(|whole| without(whole, part)))
            .collect();
        for rest in rests.into_iter().filter(|rest| !rest.is_empty()) {
            let polynomial = known
                .polynomial
                .times(&Polynomial::term(rest, 1), branch.budget)?;
            consider(Constraint {
                polynomial,
                is_equation: known.is_equation,
            });
        }
    }
    // A square is at least its root.
    for whole in wrong {
        for rest in whole
            .windows(2)
            .filter(|pair| pair[0] == pair[1])
            .filter_map(|pair| without(whole, &pair[..1]))
        {
            let polynomial = Polynomial::term(whole.to_vec(), 1).plus(
                -1,
                &Polynomial::term(rest, 1),
                branch.budget,
            )?;
            consider(Constraint {
                polynomial,
                is_equation: false,
            });
        }
    }
    let fewest = found.first().map(|(new, ..)| *new);
    Ok(found
        .into_iter()
        .filter(|(new, ..)| Some(*new) == fewest)
        .map(|(.., product)| product)
        .collect())
}
