//! Proves a claim with no rule, by taking each atom for an unknown. That decides every linear claim.

use super::budget::{Attempt, Budget};
use super::constraint::{Cases, Constraint, is_linear};
use super::encode::{Encoding, Step};
use super::linear::{self, Model};
use super::{Problem, Verdict, counterexample};

/// How often the constraints may be multiplied up, for a claim that is not linear.
const MOST_ROUNDS: usize = 2;

pub struct Plain<'a> {
    pub problem: &'a Problem,
    pub budget: &'a Budget,
    /// The unknowns in the last solution that was found.
    pub candidate: &'a mut Vec<i128>,
}

impl Plain<'_> {
    pub fn prove(&mut self, encoding: &Encoding) -> Attempt<Verdict> {
        let steps = &encoding.steps;
        let has_products = steps.iter().any(
            |step| matches!(step, Step::Given(cases) | Step::RuledOut(cases) if !is_linear(cases)),
        );
        let mut known = Vec::new();
        for (index, step) in steps.iter().enumerate() {
            match step {
                Step::Given(cases) | Step::SmallPowers(cases) => known.push(cases),
                Step::Atom(_) => {}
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
                        return Ok(encoding.doubt(index));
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
            *self.candidate =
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
        let Some(model) = linear::solve(certain, rounds, self.budget)? else {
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
