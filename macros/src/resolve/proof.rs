//! Puts a claim and its facts to the prover, and words a refusal.

use super::Term;
use super::unknowns::{Check, Unknowns, argument_of, name_of, unchecked};
use crate::error::{Error, Result};
use crate::prove::{self, Fact, Formula, GaveUp, MOST_STEPS, Problem, Verdict};
use crate::syntax::proof::{self as parsed, Bound, Predicate};
use crate::syntax::{Expr, Relation};

pub struct Proof<'a> {
    pub checks: Vec<Check<'a>>,
    /// The two sides, if the claim is that they are equal.
    pub witness: Option<[Term<'a>; 2]>,
}

/// Each bound, with its limits as they are written in a message.
const BOUNDS: &[(&str, &[&str])] = &[
    ("LessThan", &["B"]),
    ("AtMost", &["B"]),
    ("GreaterThan", &["B"]),
    ("AtLeast", &["B"]),
    ("EqualTo", &["B"]),
    ("Between", &["Lo", "Hi"]),
    ("MultipleOf", &["B"]),
    ("NonZero", &[]),
    ("PowerOfTwo", &[]),
    ("Defined", &[]),
    ("Nat", &[]),
];

pub fn proof<'a>(parsed: &parsed::Proof<'a>) -> Result<Proof<'a>> {
    let mut unknowns = Unknowns::default();
    for fact in &parsed.facts {
        if let Predicate::Is(meaning) = &fact.predicate {
            unknowns.define(&fact.subject, meaning)?;
        }
    }
    let (left, right) = (&parsed.sides[0], &parsed.sides[1]);
    let sides = [unchecked(left)?, unchecked(right)?];
    let claim = (
        unknowns.formula(left)?,
        parsed.relation,
        unknowns.formula(right)?,
    );
    let mut facts = Vec::new();
    for fact in &parsed.facts {
        if let Predicate::Bounds(bounds) = &fact.predicate {
            for bound in bounds {
                facts.append(&mut unknowns.bound(&fact.subject, bound)?);
            }
        }
    }
    let problem = Problem {
        unknowns: unknowns.names.len(),
        facts,
        claim,
    };
    if let Some(message) = refusal(prove::decide(&problem), &unknowns.names) {
        return Err(Error {
            last: Some(parsed.extent.1),
            ..Error::at(parsed.extent.0, message)
        });
    }
    let mut checks = unknowns.checks;
    if parsed.relation == Relation::Equal {
        return Ok(Proof {
            checks,
            witness: Some(sides),
        });
    }
    checks.extend(sides.map(|side| Check::Natural(side.token, side)));
    Ok(Proof {
        checks,
        witness: None,
    })
}

impl<'a> Unknowns<'a, '_> {
    /// The subject of a bound, or a limit. `Const<N>` has the value of `FromConst<N>`.
    fn operand(&mut self, expr: &Expr<'a>) -> Result<Formula> {
        let term = unchecked(expr)?;
        match argument_of("Const", &name_of(expr)) {
            Some(constant) => match constant.replace('_', "").parse::<u64>() {
                Ok(value) => Ok(Formula::Number(value.into())),
                Err(_) => self.named(format!("FromConst<{constant}>"), expr.token),
            },
            None => {
                self.checks.push(Check::Natural(expr.token, term));
                self.formula(expr)
            }
        }
    }

    fn bound(
        &mut self,
        subject: &Expr<'a>,
        Bound { name, limits }: &Bound<'a>,
    ) -> Result<Vec<Fact>> {
        let &(known, parameters) = BOUNDS
            .iter()
            .find(|(known, _)| *known == name.text())
            .ok_or_else(|| {
                let names = Vec::from_iter(BOUNDS.iter().map(|(known, _)| *known)).join(", ");
                Error::at(
                    name.id,
                    format!(
                        "`prove!` does not know the bound `{}`; expected one of: {names}",
                        name.text()
                    ),
                )
            })?;
        if limits.len() != parameters.len() {
            let spelled = format!("{known}<{}>", parameters.join(", "));
            return Err(Error::at(
                name.id,
                format!("expected `{}`", spelled.trim_end_matches("<>")),
            ));
        }
        let operands = Vec::from_iter([subject].into_iter().chain(limits));
        let formulas: Vec<Formula> = operands
            .iter()
            .map(|expr| self.operand(expr))
            .collect::<Result<_>>()?;
        let terms = operands.into_iter().map(unchecked).collect::<Result<_>>()?;
        let formula = |index: usize| formulas[index].clone();
        let compare = |relation, limit| Fact::Compare(formula(0), relation, formula(limit));
        let facts = match known {
            // An undefined number is a `Nat` too, so this says nothing.
            "Nat" => return Ok(Vec::new()),
            "LessThan" => vec![compare(Relation::Less, 1)],
            "AtMost" => vec![compare(Relation::AtMost, 1)],
            "GreaterThan" => vec![compare(Relation::Greater, 1)],
            "AtLeast" => vec![compare(Relation::AtLeast, 1)],
            "EqualTo" => vec![compare(Relation::Equal, 1)],
            "Between" => vec![compare(Relation::AtLeast, 1), compare(Relation::AtMost, 2)],
            "MultipleOf" => vec![Fact::MultipleOf(formula(0), formula(1))],
            "NonZero" => vec![Fact::Compare(
                formula(0),
                Relation::Greater,
                Formula::Number(0),
            )],
            "PowerOfTwo" => vec![Fact::PowerOfTwo(formula(0))],
            _ => vec![Fact::Defined(formula(0))],
        };
        self.checks.push(Check::Bound(subject.token, known, terms));
        Ok(facts)
    }
}

const ALIAS: &str =
    "if a name here is an alias, say what it stands for after `where`, as in `Alias = N + 2`";
const INSTEAD: &str = "`Equal::test` and `generic_assert!` check concrete numbers, with no proof";

fn refusal(verdict: Verdict, names: &[String]) -> Option<String> {
    let when = |values: Vec<i128>| {
        let pairs = names
            .iter()
            .zip(values)
            .map(|(name, value)| format!("{name} = {value}"));
        Vec::from_iter(pairs).join(", ")
    };
    Some(match verdict {
        Verdict::Proved => return None,
        Verdict::False(_) if names.is_empty() => "this claim is false".to_owned(),
        Verdict::Undefined(_) if names.is_empty() => "a side of this claim is undefined".to_owned(),
        Verdict::False(values) => format!(
            "this claim is false when {}\ncorrect it, or rule that out with a bound after `where`\n{ALIAS}",
            when(values)
        ),
        Verdict::Undefined(values) => format!(
            "a side of this claim is undefined when {}\n\
             rule that out with a bound after `where`, such as `N: NonZero` or `A: AtLeast<B>`\n{ALIAS}",
            when(values)
        ),
        Verdict::Open { is_defined: false } => format!(
            "cannot decide whether both sides of this claim are defined\n\
             give the doubtful part after `where`, as in `nat!(A - B): Defined`\n{INSTEAD}"
        ),
        Verdict::Open { is_defined: true } => format!(
            "cannot decide this claim: no proof and no counterexample was found\n\
             it may need more facts, or rest on an operation that `prove!` does not know, such as `/` by an unknown\n{INSTEAD}"
        ),
        Verdict::GaveUp(GaveUp::Overflow) => {
            format!(
                "cannot decide this claim: its working needs numbers of over 127 bits\n{INSTEAD}"
            )
        }
        Verdict::GaveUp(GaveUp::OutOfSteps) => format!(
            "cannot decide this claim within the limit of {} million steps\n\
             prove it in smaller parts, or leave out the facts that it does not need\n{INSTEAD}",
            MOST_STEPS / 1_000_000
        ),
    })
}
