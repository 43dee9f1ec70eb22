//! Solves a branch's equations, and uses every rule that needs no split.

use super::branch::Stage;
use super::{Atom, Branch};
use crate::prove::budget::Attempt;
use crate::prove::constraint::Constraint;
use crate::prove::formula::Operator;
use crate::prove::polynomial::Polynomial;
use crate::prove::rules::{self, divisors, logarithms, order, powers};

/// A variable that an equation gives as a sum of products, and that sum. Nothing is lost by replacing
/// it, since such a sum is a natural too.
fn solved(equation: &Polynomial) -> Option<(usize, Polynomial)> {
    let [left, right] = equation.sides();
    let lone = |side: &Polynomial, other: &Polynomial| {
        side.as_variable().filter(|&variable| !other.has(variable))
    };
    match (lone(&left, &right), lone(&right, &left)) {
        (Some(first), second) if Some(first) > second => Some((first, right)),
        (_, second) => Some((second?, left)),
    }
}

/// Reduces each and drops those that always hold. `None` if one never does.
fn tidied(constraints: Vec<Constraint>) -> Option<Vec<Constraint>> {
    let mut kept = Vec::new();
    for constraint in constraints {
        let reduced = constraint.reduced()?;
        kept.extend(reduced.into_iter().filter(|part| !part.is_plain()));
    }
    kept.sort();
    kept.dedup();
    Some(kept)
}

impl Branch<'_> {
    fn replace(&mut self, variable: usize, value: &Polynomial) -> Attempt<()> {
        let budget = self.budget;
        let replace = |polynomial: &mut Polynomial| polynomial.replace(variable, value, budget);
        for constraint in self
            .constraints
            .iter_mut()
            .chain(self.choices.iter_mut().flatten().flatten())
        {
            replace(&mut constraint.polynomial)?;
        }
        for polynomial in self
            .unknowns
            .iter_mut()
            .chain(self.used.iter_mut().flat_map(|(_, operands)| operands))
        {
            replace(polynomial)?;
        }
        for (atom, stage) in &mut self.atoms {
            if replace(&mut atom.a)? | replace(&mut atom.b)? && *stage != Stage::Replaced {
                *stage = Stage::Changed;
            }
            replace(&mut atom.value)?;
        }
        Ok(())
    }

    /// Tells whether the branch is still possible.
    fn solve(&mut self) -> Attempt<bool> {
        loop {
            self.budget.spend(8 * self.constraints.len())?;
            let Some(constraints) = tidied(std::mem::take(&mut self.constraints)) else {
                return Ok(false);
            };
            self.constraints = constraints;
            let equations = self.constraints.iter().filter(|known| known.is_equation);
            if let Some((variable, value)) = equations
                .filter_map(|known| solved(&known.polynomial))
                .max_by_key(|(variable, _)| *variable)
            {
                self.replace(variable, &value)?;
                continue;
            }
            let count = self.constraints.len();
            for cases in std::mem::take(&mut self.choices) {
                let mut possible = Vec::new();
                for case in cases.into_iter().filter_map(tidied) {
                    if !self.refutes(&case)? {
                        possible.push(case);
                    }
                }
                if possible.is_empty() {
                    return Ok(false);
                } else if !possible.iter().any(Vec::is_empty) && !self.choices.contains(&possible) {
                    self.add(possible);
                }
            }
            if self.constraints.len() == count {
                return Ok(true);
            }
        }
    }

    pub fn refutes(&self, case: &[Constraint]) -> Attempt<bool> {
        for part in case {
            if self.is_positive(&part.polynomial.negated())?
                || part.is_equation && self.is_positive(&part.polynomial)?
            {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Rewrites one atom. One that has become a polynomial, or the same as another, gives an equation.
    fn rewrite(&mut self) -> Attempt<bool> {
        while let Some(index) = self.next(Stage::Changed) {
            let (atom, _) = self.atoms.remove(index);
            if let Some(value) = self.known(atom.operator, &atom.a, &atom.b)? {
                let polynomial = value.plus(-1, &atom.value, self.budget)?;
                self.constraints.push(Constraint {
                    polynomial,
                    is_equation: true,
                });
                return Ok(true);
            }
            self.atoms.insert(index, (atom.clone(), Stage::Changed));
            if rules::rewrite(&atom, self)? {
                return Ok(true);
            }
            self.atoms[index].1 = Stage::Rewritten;
        }
        Ok(false)
    }

    /// Powers go first, since the others gain from their factors. Then simple operands do: defining `N / B`
    /// makes `N` a multiple and a remainder, which simplifies each division that has `N` in it.
    fn next(&self, stage: Stage) -> Option<usize> {
        let waiting = (0..self.atoms.len()).filter(|&index| self.atoms[index].1 == stage);
        waiting.min_by_key(|&index| {
            let atom = &self.atoms[index].0;
            let family = match atom.operator {
                Operator::Pow => 0,
                Operator::Gcd | Operator::Lcm => 2,
                _ => 1,
            };
            let is_operand = |other: &Atom| {
                other
                    .value
                    .as_variable()
                    .is_some_and(|value| atom.a.has(value) || atom.b.has(value))
            };
            let waits = self
                .atoms
                .iter()
                .any(|(other, own)| *own == stage && other != atom && is_operand(other));
            (
                family > 0,
                waits,
                family,
                atom.a.as_variable().is_none(),
                atom.b.degree() == 0,
                atom.a.terms().count(),
                atom.b.degree(),
            )
        })
    }

    fn define(&mut self) -> Attempt<bool> {
        while let Some(index) = self.next(Stage::Rewritten) {
            self.atoms[index].1 = Stage::Defined;
            if rules::define(&self.atoms[index].0.clone(), self)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Tells whether the branch is still possible.
    pub fn simplify(&mut self) -> Attempt<bool> {
        while self.solve()? {
            if !(self.rewrite()?
                || powers::exponentiate(self)?
                || logarithms::take(self)?
                || self.define()?
                || order::cancel(self)?
                || divisors::cross(self)?)
            {
                return Ok(true);
            }
        }
        Ok(false)
    }
}
