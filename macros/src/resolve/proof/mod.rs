//! Puts a claim and its facts to the prover.
//!
//! A macro sees only the spelling of a name. So all that is taken from one goes through `Checks`, and
//! the expansion has the compiler confirm it.

mod checks;
mod facts;
mod names;
mod refusal;
mod unknowns;

pub use checks::{Check, Checks};

use super::{Term, number};
use crate::error::{Error, Result};
use crate::kind::Kind;
use crate::prove::{self, Problem, Verdict};
use crate::syntax::proof::{self as parsed, Predicate};
use crate::syntax::{Expr, Relation};
use unknowns::Unknowns;

pub struct Proof<'a> {
    pub checks: Checks<'a>,
    /// The two sides, if the claim is that they are equal.
    pub witness: Option<[Term<'a>; 2]>,
}

pub fn proof<'a>(parsed: &parsed::Proof<'a>) -> Result<Proof<'a>> {
    let sides = [unchecked(&parsed.sides[0])?, unchecked(&parsed.sides[1])?];
    let mut unknowns = Unknowns::default();
    let verdict = decide(parsed, &mut unknowns)?;
    if let Some(message) = refusal::message(&verdict, &unknowns.names) {
        // A value as large as `i64::MAX` can overflow the working of a claim that holds for any value.
        let may_help = unknowns.has_large_limit
            && !matches!(verdict, Verdict::False(_) | Verdict::Undefined(_));
        unknowns = Unknowns::default();
        unknowns.hides_large_limits = true;
        if !may_help || decide(parsed, &mut unknowns)? != Verdict::Proved {
            return Err(Error {
                last: Some(parsed.extent.1),
                ..Error::at(parsed.extent.0, message)
            });
        }
    }
    let mut checks = unknowns.finish();
    if parsed.relation == Relation::Equal {
        let witness = Some(sides);
        return Ok(Proof { checks, witness });
    }
    for side in sides {
        checks.call(side.token, "natural", vec![side]);
    }
    let witness = None;
    Ok(Proof { checks, witness })
}

fn decide<'a, 'e>(
    parsed: &'e parsed::Proof<'a>,
    unknowns: &mut Unknowns<'a, 'e>,
) -> Result<Verdict> {
    let mut spelled = Vec::from_iter(parsed.sides.iter().map(names::spelled));
    for fact in &parsed.facts {
        spelled.push(names::spelled(&fact.subject));
        match &fact.predicate {
            Predicate::Is(meaning) => {
                spelled.push(names::spelled(meaning));
                unknowns.define(&fact.subject, meaning)?;
            }
            Predicate::Bounds(bounds) => spelled.extend(
                bounds
                    .iter()
                    .flat_map(|bound| &bound.limits)
                    .map(names::spelled),
            ),
        }
    }
    unknowns.whole_text = spelled.join(" ");
    let claim = (
        unknowns.formula(&parsed.sides[0])?,
        parsed.relation,
        unknowns.formula(&parsed.sides[1])?,
    );
    let mut facts = Vec::new();
    for fact in &parsed.facts {
        if let Predicate::Bounds(bounds) = &fact.predicate {
            facts.append(&mut unknowns.facts(&fact.subject, bounds)?);
        }
    }
    Ok(prove::decide(&Problem {
        unknowns: unknowns.names.len(),
        facts,
        claim,
    }))
}

/// `expr` as a type, with no check of its kind.
fn unchecked<'a>(expr: &Expr<'a>) -> Result<Term<'a>> {
    Ok(Term {
        conversion: None,
        ..number(expr, Kind::Nat)?
    })
}
