//! Proves claims that are not linear, with the rules of each family.
//!
//! A branch is simplified, and then solved as a linear problem. If it has a solution, something in that
//! is wrong: a product, a power or a choice. The branch is split where it is, and each part is tried in turn.

mod bounds;
mod branch;
mod products;
mod simplify;

pub use branch::{Atom, Branch};

use super::budget::{Attempt, Budget};
use super::constraint::{Cases, Constraint};
use super::encode::{Encoding, Step};
use super::linear::Model;
use super::polynomial::Polynomial;
use super::rules::{Split, divisors, order, powers};
use super::{Problem, Verdict, counterexample};

const DEEPEST: usize = 80;

type Splitter = fn(&Branch, &Model) -> Attempt<Option<Split>>;

/// Each way to split, with its rank. That rises each time that it is used, so that they take turns.
const SPLITTERS: [(Splitter, usize); 9] = [
    (order::lift, 0),
    (order::remainders, 0),
    (order::compare_cofactors, 0),
    (powers::compare, 0),
    (powers::threshold, 1),
    (order::zero_or_more, 1),
    (order::few_values, 1),
    (order::compare_products, 2),
    (order::any_value, 4),
];

type Ranks = [usize; SPLITTERS.len()];

pub struct Search<'a> {
    pub problem: &'a Problem,
    /// The steps that a branch may spend on products, before it is split.
    pub patience: usize,
    /// The unknowns in the last solution that was found.
    pub candidate: &'a mut Vec<i128>,
}

impl Search<'_> {
    pub fn prove(&mut self, encoding: &Encoding, budget: &Budget) -> Attempt<Verdict> {
        let mut known = Branch::new(self.problem.unknowns, encoding.variables, budget);
        for (index, step) in encoding.steps.iter().enumerate() {
            match step {
                Step::Given(cases) => known.add(cases.clone()),
                Step::Atom(atom) => {
                    let natural = |operand: &Polynomial| Constraint {
                        polynomial: operand.clone(),
                        is_equation: false,
                    };
                    known.constraints.extend(
                        [natural(&atom.a), natural(&atom.b)]
                            .into_iter()
                            .filter(|bound| !bound.is_plain()),
                    );
                    known.add_atom(atom.clone());
                }
                Step::RuledOut(cases) => {
                    for case in cases {
                        if !known.refutes(case)? {
                            let mut branch = known.clone();
                            branch.constraints.extend(case.iter().cloned());
                            if !self.refute(branch, SPLITTERS.map(|(_, rank)| rank))? {
                                return Ok(encoding.doubt(index));
                            }
                        }
                        if let [
                            Constraint {
                                polynomial,
                                is_equation: false,
                            },
                        ] = &case[..]
                        {
                            let polynomial = Polynomial::number(-1).plus(-1, polynomial, budget)?;
                            known.constraints.push(Constraint {
                                polynomial,
                                is_equation: false,
                            });
                        }
                    }
                }
                Step::Remainder { .. } | Step::SmallPowers(_) => {}
            }
        }
        Ok(Verdict::Proved)
    }

    /// Whether `branch` is shown to be impossible.
    fn refute(&mut self, mut branch: Branch, mut ranks: Ranks) -> Attempt<bool> {
        // An operand such as `max(A, B)` is simpler in each of its cases.
        let is_in_operand = |cases: &&Cases| {
            let mut variables = cases
                .iter()
                .flatten()
                .filter_map(|part| part.polynomial.as_variable());
            variables.any(|variable| {
                branch
                    .live_atoms()
                    .any(|atom| atom.a.has(variable) || atom.b.has(variable))
            })
        };
        if let Some(cases) = branch.choices.iter().find(is_in_operand) {
            return self.refute_all(chosen(&branch, cases)?, ranks);
        } else if !branch.simplify()? {
            return Ok(true);
        }
        let Some(model) = products::solution(&branch, self.patience)? else {
            return Ok(true);
        };
        *self.candidate = branch
            .unknowns
            .iter()
            .map(|unknown| model.exact(unknown))
            .collect();
        if branch.depth > DEEPEST || counterexample(self.problem, self.candidate.clone()).is_some()
        {
            return Ok(false);
        }
        let Some(parts) = parts(&branch, &model, &mut ranks)? else {
            return Ok(false);
        };
        self.refute_all(parts, ranks)
    }

    fn refute_all(&mut self, parts: Vec<Branch>, ranks: Ranks) -> Attempt<bool> {
        for part in parts {
            if !self.refute(part, ranks)? {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

/// A branch for each of `cases`.
fn chosen<'a>(branch: &Branch<'a>, cases: &Cases) -> Attempt<Vec<Branch<'a>>> {
    let choose = |case: &Vec<Constraint>| {
        let mut part = branch.child()?;
        part.choices.retain(|other| other != cases);
        part.constraints.extend(case.iter().cloned());
        Ok(part)
    };
    cases.iter().map(choose).collect()
}

fn parts<'a>(
    branch: &Branch<'a>,
    model: &Model,
    ranks: &mut [usize],
) -> Attempt<Option<Vec<Branch<'a>>>> {
    let is_met = |&index: &usize| {
        branch.choices[index]
            .iter()
            .any(|case| case.iter().all(|part| model.meets(part)))
    };
    let open = (0..branch.choices.len()).min_by_key(is_met);
    if let Some(cases) = open
        .map(|index| branch.choices[index].clone())
        .or_else(|| divisors::of_a_number(branch))
    {
        return chosen(branch, &cases).map(Some);
    }
    let mut turns = Vec::from_iter(0..ranks.len());
    turns.sort_by_key(|&index| ranks[index]);
    for index in turns {
        if let Some((rule, operands)) = SPLITTERS[index].0(branch, model)? {
            if let Some(parts) = branch.split(rule, &operands)? {
                ranks[index] += if parts.len() > 1 { 2 } else { 0 };
                return Ok(Some(parts));
            }
        }
    }
    Ok(None)
}
