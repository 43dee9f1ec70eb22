//! Decides claims about unknown naturals. It works on plain numbers, and knows no tokens.
//!
//! `encode` turns the facts and the claim into constraints on polynomials. A claim is proved by
//! showing that its opposite has no solution, which `linear` and `omega` decide. A solution is only a
//! candidate, until `formula` has evaluated the facts and the claim at it.

mod alias;
mod budget;
mod encode;
mod formula;
mod linear;
mod omega;
mod polynomial;
#[cfg(test)]
mod tests;

pub use alias::Alias;
pub use budget::{GaveUp, MOST_STEPS};
pub use formula::{Fact, Formula, Operator, Problem};

use budget::{Attempt, Budget};
use encode::{Cases, Step};
use formula::Fault;
use linear::Model;
use polynomial::Constraint;

/// How often the constraints may be multiplied up, for a claim that is not linear.
const MOST_ROUNDS: usize = 2;
/// How many values are tried when no proof is found.
const GUESSES: usize = 2000;

/// A counterexample has a value for each unknown.
#[derive(Debug, PartialEq)]
pub enum Verdict {
    Proved,
    False(Vec<i128>),
    Undefined(Vec<i128>),
    /// Neither a proof nor a counterexample was found.
    Open,
    /// The same, for both sides being defined.
    MaybeUndefined,
    GaveUp(GaveUp),
}

pub fn decide(problem: &Problem) -> Verdict {
    let mut search = Search {
        problem,
        budget: Budget::default(),
        candidate: vec![0; problem.unknowns],
    };
    let doubt = match search.prove() {
        Ok(Verdict::Proved) => return Verdict::Proved,
        Ok(doubt) => doubt,
        Err(reason) => Verdict::GaveUp(reason),
    };
    guesses(search.candidate)
        .find_map(|values| counterexample(problem, values))
        .unwrap_or(doubt)
}

fn counterexample(problem: &Problem, values: Vec<i128>) -> Option<Verdict> {
    if !problem
        .facts
        .iter()
        .all(|fact| fact.holds(&values) == Ok(true))
    {
        return None;
    }
    let (left, relation, right) = &problem.claim;
    match formula::compare(left, *relation, right, &values) {
        Ok(false) => Some(Verdict::False(values)),
        Err(Fault::Undefined) => Some(Verdict::Undefined(values)),
        Ok(true) | Err(Fault::Unknowable) => None,
    }
}

/// The candidate, and then small values in and around it, from a linear congruential generator.
fn guesses(candidate: Vec<i128>) -> impl Iterator<Item = Vec<i128>> {
    let mut state: u64 = 1;
    let mut below = move |end: usize| {
        state = state
            .wrapping_mul(6_364_136_223_846_793_005)
            .wrapping_add(1);
        ((state >> 33) % end as u64) as i128
    };
    (0..GUESSES).map(move |turn| {
        let range = 3 + turn / 40;
        let vary = |&value: &i128| match below(4) {
            _ if turn == 0 => value,
            0 => value,
            1 => value.saturating_add(below(range)),
            2 => value.saturating_mul(below(range)),
            _ => below(range),
        };
        candidate.iter().map(vary).collect()
    })
}

fn is_linear(cases: &Cases) -> bool {
    cases
        .iter()
        .flatten()
        .all(|constraint| constraint.polynomial.is_linear())
}

struct Search<'a> {
    problem: &'a Problem,
    budget: Budget,
    /// The unknowns in the last solution that was found.
    candidate: Vec<i128>,
}

impl Search<'_> {
    fn prove(&mut self) -> Attempt<Verdict> {
        let steps = encode::steps(self.problem, &mut self.budget)?;
        let has_products = steps.iter().any(
            |step| matches!(step, Step::Given(cases) | Step::RuledOut(cases) if !is_linear(cases)),
        );
        let mut known = Vec::new();
        for (index, step) in steps.iter().enumerate() {
            match step {
                Step::Given(cases) => known.push(cases),
                Step::Remainder {
                    is_zero,
                    is_positive,
                } => {
                    let linear = known.iter().copied().filter(|cases| is_linear(cases));
                    if has_products
                        && self.rules_out(&Vec::from_iter(linear.chain([is_positive])))?
                    {
                        known.push(is_zero);
                    }
                }
                Step::RuledOut(cases) => {
                    if !self.rules_out(&[&known[..], &[cases]].concat())? {
                        return Ok(if index + 1 == steps.len() {
                            Verdict::Open
                        } else {
                            Verdict::MaybeUndefined
                        });
                    }
                }
            }
        }
        Ok(Verdict::Proved)
    }

    fn rules_out(&mut self, all: &[&Cases]) -> Attempt<bool> {
        let (certain, mut open): (Vec<&Cases>, Vec<&Cases>) =
            all.iter().partition(|cases| cases.len() == 1);
        open.sort_by_key(|cases| cases.len());
        let certain = Vec::from_iter(certain.iter().flat_map(|cases| &cases[0]));
        let has_products = !all.iter().all(|cases| is_linear(cases));
        for rounds in 0..=if has_products { MOST_ROUNDS } else { 0 } {
            let Some(model) = self.solution(&certain, &open, rounds)? else {
                return Ok(true);
            };
            self.candidate =
                Vec::from_iter((0..self.problem.unknowns).map(|unknown| model.variable(unknown)));
            if counterexample(self.problem, self.candidate.clone()).is_some() {
                break;
            }
        }
        Ok(false)
    }

    /// A solution of `certain` and of one case of each of `open`. It splits only the cases that a
    /// solution breaks, or all of them if constraints are to be multiplied.
    fn solution(
        &mut self,
        certain: &[&Constraint],
        open: &[&Cases],
        rounds: usize,
    ) -> Attempt<Option<Model>> {
        let Some(model) = linear::solve(certain, rounds, &mut self.budget)? else {
            return Ok(None);
        };
        let is_broken = |cases: &&Cases| {
            !cases
                .iter()
                .any(|case| case.iter().all(|part| model.meets(part)))
        };
        let Some(index) = open.iter().position(|cases| rounds > 0 || is_broken(cases)) else {
            return Ok(Some(model));
        };
        let others = [&open[..index], &open[index + 1..]].concat();
        for case in open[index] {
            let narrowed = Vec::from_iter(certain.iter().copied().chain(case));
            if let Some(model) = self.solution(&narrowed, &others, rounds)? {
                return Ok(Some(model));
            }
        }
        Ok(None)
    }
}
