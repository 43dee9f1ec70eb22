//! From formulas to constraints on polynomials.
//!
//! What is no polynomial becomes a new variable, with the constraints that define it:
//!
//! ```text
//! q = a / k, for a number k    kq ≤ a < kq + k
//! s = saturating_sub(a, b)     s ≥ a − b,  and s = a − b or s = 0
//! ```
//!
//! Remainders, `min` and their kin follow from these two. Any other operation is an *atom*, which `rules`
//! knows about: a variable, and the same one wherever its operands have the same normal forms.

use std::collections::BTreeMap;

use super::Verdict;
use super::budget::{Attempt, Budget};
use super::constraint::{Cases, Constraint, is_linear};
use super::formula::{Fact, Formula, Operator, Problem};
use super::polynomial::Polynomial;
use super::search::Atom;
use crate::relation::Relation;

/// A linear problem takes a larger power of two for any multiple of this one.
const LARGEST_POWER_OF_TWO: u32 = 32;

pub enum Step {
    Given(Cases),
    /// To be shown impossible, from what is given before it.
    RuledOut(Cases),
    /// A remainder that may be zero. An equation survives being multiplied, where its bounds would not.
    Remainder {
        is_zero: Cases,
        is_positive: Cases,
    },
    Atom(Atom),
    /// The values of a power of two, for a search that knows no atoms.
    SmallPowers(Cases),
}

pub struct Encoding {
    /// The facts, each way in which the claim could be undefined, and last its opposite.
    pub steps: Vec<Step>,
    pub variables: usize,
}

impl Encoding {
    /// The verdict if the step at `index` cannot be ruled out.
    pub fn doubt(&self, index: usize) -> Verdict {
        if index + 1 == self.steps.len() {
            Verdict::Open
        } else {
            Verdict::MaybeUndefined
        }
    }

    /// Whether the Omega test decides it alone.
    pub fn is_linear(&self) -> bool {
        self.steps.iter().all(|step| match step {
            Step::Given(cases) | Step::RuledOut(cases) => is_linear(cases),
            Step::Atom(atom) => atom.operator == Operator::Quot && atom.b.degree() == 0,
            Step::Remainder { .. } => true,
            Step::SmallPowers(_) => false,
        })
    }
}

pub fn encode(problem: &Problem, budget: &Budget) -> Attempt<Encoding> {
    let mut encoder = Encoder {
        budget,
        steps: Vec::new(),
        variables: problem.unknowns,
        meanings: BTreeMap::new(),
        is_in_claim: false,
    };
    for fact in &problem.facts {
        encoder.assume(fact)?;
    }
    encoder.is_in_claim = true;
    let (left, relation, right) = &problem.claim;
    let (left, right) = (encoder.formula(left)?, encoder.formula(right)?);
    encoder.require(&left, *relation, &right)?;
    Ok(Encoding {
        steps: encoder.steps,
        variables: encoder.variables,
    })
}

#[derive(Eq, Ord, PartialEq, PartialOrd)]
enum Meaning {
    Operation(Operator, Polynomial, Polynomial),
    Hidden(usize),
    /// Above zero if that hidden formula is defined.
    IsDefined(usize),
}

struct Encoder<'a> {
    budget: &'a Budget,
    steps: Vec<Step>,
    variables: usize,
    meanings: BTreeMap<Meaning, Polynomial>,
    is_in_claim: bool,
}

fn number(value: i128) -> Polynomial {
    Polynomial::number(value)
}

fn opposite(relation: Relation) -> Relation {
    match relation {
        Relation::Less => Relation::AtLeast,
        Relation::AtMost => Relation::Greater,
        Relation::Equal => Relation::Unequal,
        Relation::Unequal => Relation::Equal,
        Relation::AtLeast => Relation::Less,
        Relation::Greater => Relation::AtMost,
    }
}

impl Encoder<'_> {
    fn fresh(&mut self) -> Polynomial {
        self.variables += 1;
        Polynomial::term(vec![self.variables - 1], 1)
    }

    /// The variable with this meaning, and whether it is new.
    fn variable(&mut self, meaning: Meaning) -> (Polynomial, bool) {
        if let Some(known) = self.meanings.get(&meaning) {
            return (known.clone(), false);
        }
        let variable = self.fresh();
        self.meanings.insert(meaning, variable.clone());
        (variable, true)
    }

    fn atom(&mut self, operator: Operator, a: &Polynomial, b: &Polynomial) -> (Polynomial, bool) {
        let (value, is_new) = self.variable(Meaning::Operation(operator, a.clone(), b.clone()));
        if is_new {
            self.steps.push(Step::Atom(Atom {
                operator,
                a: a.clone(),
                b: b.clone(),
                value: value.clone(),
            }));
        }
        (value, is_new)
    }

    fn cases(&self, left: &Polynomial, relation: Relation, right: &Polynomial) -> Attempt<Cases> {
        Constraint::cases(left, relation, right, self.budget)
    }

    fn give(&mut self, left: &Polynomial, relation: Relation, right: &Polynomial) -> Attempt<()> {
        let cases = self.cases(left, relation, right)?;
        self.steps.push(Step::Given(cases));
        Ok(())
    }

    /// In a fact this is given, and in the claim it must be proved.
    fn require(
        &mut self,
        left: &Polynomial,
        relation: Relation,
        right: &Polynomial,
    ) -> Attempt<()> {
        if !self.is_in_claim {
            return self.give(left, relation, right);
        }
        let cases = self.cases(left, opposite(relation), right)?;
        self.steps.push(Step::RuledOut(cases));
        Ok(())
    }

    fn assume(&mut self, fact: &Fact) -> Attempt<()> {
        match fact {
            Fact::Compare(left, relation, right) => {
                let (left, right) = (self.formula(left)?, self.formula(right)?);
                self.give(&left, *relation, &right)
            }
            Fact::MultipleOf(whole, step) => {
                let (whole, step) = (self.formula(whole)?, self.formula(step)?);
                let multiple = self.fresh().times(&step, self.budget)?;
                self.give(&whole, Relation::Equal, &multiple)
            }
            Fact::PowerOfTwo(power) => {
                let (power, mut cases) = (self.formula(power)?, Vec::new());
                for exponent in 0..LARGEST_POWER_OF_TWO {
                    cases.extend(self.cases(&power, Relation::Equal, &number(1 << exponent))?);
                }
                let step = 1 << LARGEST_POWER_OF_TWO;
                let large = number(step).plus(step, &self.fresh(), self.budget)?;
                cases.extend(self.cases(&power, Relation::Equal, &large)?);
                self.steps.push(Step::SmallPowers(cases));
                let exponent = self.fresh();
                let value = self.atom(Operator::Pow, &number(2), &exponent).0;
                self.give(&power, Relation::Equal, &value)
            }
            Fact::Defined(formula) => self.formula(formula).map(drop),
        }
    }

    fn formula(&mut self, formula: &Formula) -> Attempt<Polynomial> {
        match formula {
            Formula::Number(value) => Ok(number(*value)),
            Formula::Unknown(index) => Ok(Polynomial::term(vec![*index], 1)),
            Formula::Hidden(index) => {
                let (flag, _) = self.variable(Meaning::IsDefined(*index));
                self.require(&flag, Relation::Greater, &number(0))?;
                Ok(self.variable(Meaning::Hidden(*index)).0)
            }
            Formula::Operation(operator, operands) => {
                let (left, right) = (self.formula(&operands[0])?, self.formula(&operands[1])?);
                self.require_defined(*operator, &left, &right)?;
                self.operation(*operator, &left, &right)
            }
        }
    }

    fn require_defined(
        &mut self,
        operator: Operator,
        a: &Polynomial,
        b: &Polynomial,
    ) -> Attempt<()> {
        use Operator::*;
        match operator {
            Diff => self.require(a, Relation::AtLeast, b),
            Quot | Rem | DivCeil | NextMultipleOf | Iroot => {
                self.require(b, Relation::Greater, &number(0))
            }
            DivExact => {
                self.require(b, Relation::Greater, &number(0))?;
                let remainder = self.operation(Rem, a, b)?;
                self.require(&remainder, Relation::Equal, &number(0))
            }
            Ilog => {
                self.require(a, Relation::Greater, &number(0))?;
                self.require(b, Relation::Greater, &number(1))
            }
            _ => Ok(()),
        }
    }

    /// The value, where it is defined.
    fn operation(
        &mut self,
        operator: Operator,
        a: &Polynomial,
        b: &Polynomial,
    ) -> Attempt<Polynomial> {
        use Operator::*;
        if let (Some(a @ 0..), Some(b @ 0..)) = (a.as_number(), b.as_number()) {
            if let Ok(value) = operator.apply(a, b) {
                return Ok(number(value));
            }
        }

        match (operator, b.as_number()) {
            (Sum, _) => a.plus(1, b, self.budget),
            (Diff, _) => a.plus(-1, b, self.budget),
            (Prod, _) => a.times(b, self.budget),
            (SaturatingSub, _) => self.excess(a, b),
            (Min, _) => a.plus(-1, &self.excess(a, b)?, self.budget),
            (Max, _) => b.plus(1, &self.excess(a, b)?, self.budget),
            (AbsDiff, _) => self.excess(a, b)?.plus(1, &self.excess(b, a)?, self.budget),
            (Quot | DivExact, Some(divisor @ 1..)) => self.quotient(a, divisor),
            (Rem, Some(divisor @ 1..)) => {
                a.plus(-divisor, &self.quotient(a, divisor)?, self.budget)
            }
            (DivCeil, Some(divisor @ 1..)) => {
                let raised = a.plus(1, &number(divisor - 1), self.budget)?;
                self.quotient(&raised, divisor)
            }
            (NextMultipleOf, Some(1..)) => self.operation(DivCeil, a, b)?.times(b, self.budget),
            (Shl, Some(shift @ 0..127)) => a.times(&number(1 << shift), self.budget),
            (Shr, Some(shift @ 0..127)) => self.quotient(a, 1 << shift),
            (Pow, Some(exponent @ 0..)) if a.degree() > 0 => a.power(exponent, self.budget),
            _ => Ok(self.atom(operator, a, b).0),
        }
    }

    /// Whole multiples of the divisor come out first, so that `8AB / 8` is `AB`.
    fn quotient(&mut self, dividend: &Polynomial, divisor: i128) -> Attempt<Polynomial> {
        let [whole, rest] = dividend.split(divisor);
        if rest.as_number().is_some() {
            return Ok(whole);
        }
        let (quotient, is_new) = self.atom(Operator::Quot, &rest, &number(divisor));
        if is_new {
            let remainder = rest.plus(-divisor, &quotient, self.budget)?;
            self.give(&remainder, Relation::AtLeast, &number(0))?;
            self.give(&remainder, Relation::Less, &number(divisor))?;
            let is_zero = self.cases(&remainder, Relation::Equal, &number(0))?;
            let is_positive = self.cases(&remainder, Relation::Greater, &number(0))?;
            self.steps.push(Step::Remainder {
                is_zero,
                is_positive,
            });
        }
        whole.plus(1, &quotient, self.budget)
    }

    /// `saturating_sub(a, b)`. It shares its variable with that of `b` and `a`.
    fn excess(&mut self, a: &Polynomial, b: &Polynomial) -> Attempt<Polynomial> {
        let (zero, difference) = (number(0), a.plus(-1, b, self.budget)?);
        if difference.terms().all(|(_, coefficient)| coefficient > 0) {
            return Ok(difference);
        } else if difference
            .terms()
            .next()
            .is_some_and(|(_, coefficient)| coefficient < 0)
        {
            return self.excess(b, a)?.plus(1, &difference, self.budget);
        }
        let meaning = Meaning::Operation(Operator::SaturatingSub, difference.clone(), zero.clone());
        let (excess, is_new) = self.variable(meaning);
        if is_new {
            self.give(&excess, Relation::AtLeast, &difference)?;
            let cases = [
                self.cases(&excess, Relation::Equal, &difference)?,
                self.cases(&excess, Relation::Equal, &zero)?,
            ];
            self.steps.push(Step::Given(cases.concat()));
        }
        Ok(excess)
    }
}
