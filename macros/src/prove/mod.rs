//! Decides claims about unknown naturals. It works on plain numbers, and knows no tokens.
//!
//! `encode` turns the facts and the claim into constraints on polynomials. A claim is proved by
//! showing that its opposite has no solution: by `plain` if it is linear, and by `search` with `rules` if
//! not. A solution is only a candidate, until `formula` has evaluated the facts and the claim at it.

mod alias;
mod budget;
#[cfg(test)]
mod claims;
mod constraint;
mod encode;
mod formula;
mod linear;
mod omega;
mod plain;
mod polynomial;
mod rules;
mod search;
#[cfg(test)]
mod tests;

pub use alias::Alias;
pub use budget::{GaveUp, MOST_STEPS};
pub use formula::{Fact, Formula, Operator, Problem};

use budget::Budget;
use formula::Fault;
use plain::Plain;
use search::Search;

/// The steps of each search, and its patience. Some proofs need many splits, and others many products.
const SEARCHES: [(usize, usize); 2] = [(MOST_STEPS / 8, 20_000), (MOST_STEPS / 2, 100_000)];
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
    let (budget, mut candidate) = (Budget::new(MOST_STEPS), vec![0; problem.unknowns]);
    let refutation = |candidate: &[i128]| {
        guesses(candidate.to_vec()).find_map(|values| counterexample(problem, values))
    };
    let encoding = match encode::encode(problem, &budget) {
        Ok(encoding) => encoding,
        Err(reason) => return refutation(&candidate).unwrap_or(Verdict::GaveUp(reason)),
    };
    let mut doubt = None;
    // A false claim is most often found by a guess, so the long search waits for those.
    for (steps, patience) in SEARCHES.into_iter().filter(|_| !encoding.is_linear()) {
        let outcome = Search {
            problem,
            patience,
            candidate: &mut candidate,
        }
        .prove(&encoding, &Budget::new(steps));
        match outcome {
            Ok(Verdict::Proved) => return Verdict::Proved,
            _ => {
                if let Some(refuted) = refutation(&candidate) {
                    return refuted;
                }
            }
        }
        doubt = outcome.ok().or(doubt);
    }
    match (Plain {
        problem,
        budget: &budget,
        candidate: &mut candidate,
    })
    .prove(&encoding)
    {
        Ok(Verdict::Proved) => Verdict::Proved,
        outcome => refutation(&candidate)
            .or(doubt)
            .unwrap_or_else(|| outcome.unwrap_or_else(Verdict::GaveUp)),
    }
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
