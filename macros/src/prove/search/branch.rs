//! One case of a proof: what is known in it, and how a rule adds to that.

use std::collections::BTreeSet;

use crate::prove::budget::{Attempt, Budget};
use crate::prove::constraint::{Cases, Constraint};
use crate::prove::formula::{Comparison, Formula, Operator};
use crate::prove::polynomial::{Monomial, Polynomial};
use crate::prove::rules::Rule;
use crate::prove::rules::powers::LARGEST_EXPONENT;
use crate::prove::rules::statement::{FIRST_WITNESS, Statement};

/// A larger power of an unknown is not multiplied out.
const LARGEST_DEGREE: i128 = 16;

/// `value` is the operation on `a` and `b`, which are naturals. Where that is undefined, it is any natural.
#[derive(Clone, PartialEq)]
pub struct Atom {
    pub operator: Operator,
    pub a: Polynomial,
    pub b: Polynomial,
    pub value: Polynomial,
}

/// What has been done with an atom since it last changed.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Stage {
    Changed,
    Rewritten,
    Defined,
    /// Simpler atoms stand in for it, for good.
    Replaced,
}

/// What each letter of a statement stands for. A witness has no variable until it is met.
type Letters = Vec<Option<Polynomial>>;

#[derive(Clone)]
pub struct Branch<'a> {
    pub budget: &'a Budget,
    pub constraints: Vec<Constraint>,
    pub choices: Vec<Cases>,
    /// The claim's unknowns, in terms of the variables that are left.
    pub unknowns: Vec<Polynomial>,
    /// How many splits led here.
    pub depth: usize,
    pub(super) atoms: Vec<(Atom, Stage)>,
    /// Each rule that was used, and on what.
    pub(super) used: Vec<(&'static str, Vec<Polynomial>)>,
    variables: usize,
}

impl<'a> Branch<'a> {
    pub fn new(unknowns: usize, variables: usize, budget: &'a Budget) -> Self {
        Self {
            budget,
            constraints: Vec::new(),
            choices: Vec::new(),
            unknowns: (0..unknowns).map(Polynomial::variable).collect(),
            depth: 0,
            atoms: Vec::new(),
            used: Vec::new(),
            variables,
        }
    }

    pub fn atoms(&self) -> impl Iterator<Item = &Atom> {
        self.atoms.iter().map(|(atom, _)| atom)
    }

    /// Those that simpler ones have not replaced.
    pub fn live_atoms(&self) -> impl Iterator<Item = &Atom> {
        self.atoms
            .iter()
            .filter(|(_, stage)| *stage != Stage::Replaced)
            .map(|(atom, _)| atom)
    }

    /// The monomials of the constraints that have several factors.
    pub fn products(&self) -> BTreeSet<&Monomial> {
        let terms = self
            .constraints
            .iter()
            .flat_map(|known| known.polynomial.terms());
        terms
            .map(|(monomial, _)| monomial)
            .filter(|monomial| monomial.len() > 1)
            .collect()
    }

    /// The two sides of each equation, in both orders.
    pub fn equations(&self) -> Vec<[Polynomial; 2]> {
        let sides = self
            .constraints
            .iter()
            .filter(|known| known.is_equation)
            .map(|known| known.polynomial.sides());
        sides
            .flat_map(|[left, right]| [[left.clone(), right.clone()], [right, left]])
            .collect()
    }

    /// Whether something is divided by a factor of `base - 1`.
    pub fn divides_by_factor_of(&self, base: &Polynomial) -> Attempt<bool> {
        let less = base.plus(-1, &Polynomial::number(1), self.budget)?;
        for atom in self.atoms().filter(|atom| {
            matches!(
                atom.operator,
                Operator::Quot | Operator::Rem | Operator::Gcd
            )
        }) {
            if atom.b.as_number() != Some(1) && less.divided(&atom.b, self.budget)?[1].is_zero() {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Another of `options` at each depth, so that one with no end does not keep the others waiting.
    pub fn in_turn<T>(&self, mut options: Vec<T>) -> Option<T> {
        Some(options.swap_remove(self.depth.checked_rem(options.len())?))
    }

    pub fn add(&mut self, mut cases: Cases) {
        match &mut cases[..] {
            [only] => self.constraints.append(only),
            _ => self.choices.push(cases),
        }
    }

    pub fn add_atom(&mut self, atom: Atom) {
        self.atoms.push((atom, Stage::Changed));
    }

    fn fresh(&mut self) -> Polynomial {
        self.variables += 1;
        Polynomial::variable(self.variables - 1)
    }

    /// The operation's value, if it is a polynomial or that of an atom.
    pub(super) fn known(
        &self,
        operator: Operator,
        a: &Polynomial,
        b: &Polynomial,
    ) -> Attempt<Option<Polynomial>> {
        if let (Some(a @ 0..), Some(b @ 0..)) = (a.as_number(), b.as_number()) {
            if let Some(value) = operator
                .apply(a, b)
                .ok()
                .filter(|value| operator != Operator::Pow || *value <= 1 << LARGEST_EXPONENT)
            {
                return Ok(Some(Polynomial::number(value)));
            }
        }
        self.budget.spend(self.atoms.len())?;
        Ok(match (operator, b.as_number()) {
            (Operator::Sum, _) => Some(a.plus(1, b, self.budget)?),
            (Operator::Prod, _) => Some(a.times(b, self.budget)?),
            (Operator::Pow, Some(exponent @ 0..=LARGEST_DEGREE)) => {
                Some(a.power(exponent, self.budget)?)
            }
            (Operator::Pow, _) if a.as_number() == Some(1) => Some(a.clone()),
            _ => self
                .atoms()
                .find(|atom| {
                    atom.operator == operator
                        && ([&atom.a, &atom.b] == [a, b]
                            || operator.is_symmetric() && [&atom.b, &atom.a] == [a, b])
                })
                .map(|atom| atom.value.clone()),
        })
    }

    fn value(
        &mut self,
        formula: &Formula,
        letters: &mut [Option<Polynomial>],
    ) -> Attempt<Polynomial> {
        match formula {
            Formula::Number(value) => Ok(Polynomial::number(*value)),
            Formula::Unknown(index) | Formula::Hidden(index) => {
                Ok(letters[*index].get_or_insert_with(|| self.fresh()).clone())
            }
            &Formula::Operation(operator, ref operands) => {
                let (a, b) = (
                    self.value(&operands[0], letters)?,
                    self.value(&operands[1], letters)?,
                );
                Ok(self.known(operator, &a, &b)?.unwrap_or_else(|| {
                    let value = self.fresh();
                    self.add_atom(Atom {
                        operator,
                        a,
                        b,
                        value: value.clone(),
                    });
                    value
                }))
            }
        }
    }

    fn all(
        &mut self,
        comparisons: &[Comparison],
        letters: &mut [Option<Polynomial>],
    ) -> Attempt<Vec<Constraint>> {
        let mut all = Vec::new();
        for (left, relation, right) in comparisons {
            let (left, right) = (self.value(left, letters)?, self.value(right, letters)?);
            // A statement has no `!=`, so there is one case.
            all.extend(Constraint::cases(&left, *relation, &right, self.budget)?.concat());
        }
        Ok(all)
    }

    pub fn has_used(&self, rule: &Rule, operands: &[&Polynomial]) -> bool {
        self.used.iter().any(|(statement, used)| {
            *statement == rule.statement && used.iter().eq(operands.iter().copied())
        })
    }

    /// The cases of `rule` and its letters, if it is new and its premises are known to hold.
    fn instance(
        &mut self,
        rule: &Rule,
        operands: &[&Polynomial],
    ) -> Attempt<Option<(Statement, Letters)>> {
        self.budget.spend(self.used.len())?;
        if self.has_used(rule, operands) {
            return Ok(None);
        }
        self.budget.spend(4 * rule.statement.len())?;
        let Some(statement) = Statement::read(rule.statement)
            .filter(|statement| statement.letters() <= operands.len())
        else {
            return Ok(None);
        };
        let mut letters = Vec::from_iter(
            (0..FIRST_WITNESS + 3).map(|index| operands.get(index).copied().cloned()),
        );
        for operand in operands {
            if !self.is_at_least(operand, 0)? {
                return Ok(None);
            }
        }
        for premise in self.all(&statement.premises, &mut letters)? {
            if !self.shows(&premise)? {
                return Ok(None);
            }
        }
        self.used
            .push((rule.statement, operands.iter().copied().cloned().collect()));
        Ok(Some((statement, letters)))
    }

    /// Adds what `rule` says of `operands`, and tells whether there is anything new to work on.
    pub fn apply(&mut self, rule: &Rule, operands: &[&Polynomial]) -> Attempt<bool> {
        let atoms = self.atoms.len();
        let Some((statement, mut letters)) = self.instance(rule, operands)? else {
            return Ok(self.atoms.len() > atoms);
        };
        let cases = statement
            .cases
            .iter()
            .map(|case| self.all(case, &mut letters))
            .collect::<Attempt<_>>()?;
        self.add(cases);
        Ok(true)
    }

    /// As `apply`, for a rule that says all that there is to say of `atom`.
    pub fn expand(&mut self, atom: &Atom, rule: &Rule, operands: &[&Polynomial]) -> Attempt<bool> {
        let is_new = self.apply(rule, operands)?;
        let is_used = self.has_used(rule, operands);
        for (_, stage) in self
            .atoms
            .iter_mut()
            .filter(|(own, _)| is_used && own == atom)
        {
            *stage = Stage::Replaced;
        }
        Ok(is_new || is_used)
    }

    /// A branch for each case of `rule`.
    pub fn split(&self, rule: &Rule, operands: &[Polynomial]) -> Attempt<Option<Vec<Self>>> {
        let mut trunk = self.child()?;
        let Some((statement, letters)) = trunk.instance(rule, &Vec::from_iter(operands))? else {
            return Ok(None);
        };
        let grow = |case: &Vec<Comparison>| {
            let mut branch = trunk.clone();
            let constraints = branch.all(case, &mut letters.clone())?;
            branch.constraints.extend(constraints);
            Ok(branch)
        };
        statement
            .cases
            .iter()
            .map(grow)
            .collect::<Attempt<_>>()
            .map(Some)
    }

    pub fn child(&self) -> Attempt<Self> {
        self.budget
            .spend(40 * (self.constraints.len() + self.atoms.len() + self.used.len()))?;
        Ok(Self {
            depth: self.depth + 1,
            ..self.clone()
        })
    }
}
