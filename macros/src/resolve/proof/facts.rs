//! From the bounds after `where` to the prover's facts.

use super::names::{self, Promise};
use super::unchecked;
use super::unknowns::{Unknowns, natural, natural_term};
use crate::bound::{self, BOUNDS, Rule};
use crate::error::{Error, Result};
use crate::prove::{Fact, Formula};
use crate::resolve::Term;
use crate::syntax::proof::Bound;
use crate::syntax::{Expr, Relation};

/// `None` for `Nat`, which says nothing, since an undefined number is one too.
fn look_up(Bound { name, limits }: &Bound) -> Result<Option<&'static bound::Bound>> {
    let known = BOUNDS.iter().find(|known| known.name == name.text());
    let message = match known {
        Some(known) if known.limits.len() == limits.len() => return Ok(Some(known)),
        Some(known) if known.limits.is_empty() => format!("expected `{}`", known.name),
        Some(known) => format!("expected `{}<{}>`", known.name, known.limits.join(", ")),
        None if name.text() == "Nat" && limits.is_empty() => return Ok(None),
        None if name.text() == "Nat" => "expected `Nat`".to_owned(),
        None => format!(
            "`prove!` does not know the bound `{}`; expected one of: {}, Nat",
            name.text(),
            Vec::from_iter(BOUNDS.iter().map(|known| known.name)).join(", ")
        ),
    };
    Err(Error::at(name.id, message))
}

/// `formulas` are the subject and the limits.
fn meaning(rule: Rule, formulas: &[Formula]) -> Vec<Fact> {
    let formula = |index: usize| formulas[index].clone();
    let compare = |relation, limit| Fact::Compare(formula(0), relation, formula(limit));
    vec![match rule {
        Rule::Between => return vec![compare(Relation::AtLeast, 1), compare(Relation::AtMost, 2)],
        Rule::LessThan => compare(Relation::Less, 1),
        Rule::AtMost => compare(Relation::AtMost, 1),
        Rule::GreaterThan => compare(Relation::Greater, 1),
        Rule::AtLeast => compare(Relation::AtLeast, 1),
        Rule::EqualTo => compare(Relation::Equal, 1),
        Rule::MultipleOf => Fact::MultipleOf(formula(0), formula(1)),
        Rule::NonZero => Fact::Compare(formula(0), Relation::Greater, Formula::Number(0)),
        Rule::PowerOfTwo => Fact::PowerOfTwo(formula(0)),
        Rule::Defined => Fact::Defined(formula(0)),
    }]
}

impl<'a> Unknowns<'a, '_> {
    pub fn facts(&mut self, subject: &Expr<'a>, bounds: &[Bound<'a>]) -> Result<Vec<Fact>> {
        let (mut facts, first) = (Vec::new(), self.operand(subject)?);
        for bound in bounds {
            let Some(known) = look_up(bound)? else {
                continue;
            };
            let mut operands = vec![first.clone()];
            for limit in &bound.limits {
                operands.push(self.operand(limit)?);
            }
            let (formulas, terms): (Vec<Formula>, Vec<Term>) = operands.into_iter().unzip();
            facts.append(&mut meaning(known.rule, &formulas));
            self.checks.call(subject.token, known.name, terms);
        }
        Ok(facts)
    }

    /// The subject of a bound, or a limit. It is an entry of a table if it is a `Const`, or if its
    /// `NatOf` is named somewhere.
    fn operand(&mut self, expr: &Expr<'a>) -> Result<(Formula, Term<'a>)> {
        let (name, term, token) = (names::spelled(expr), unchecked(expr)?, expr.token);
        let (key, is_const) = (
            names::key_of_entry(&name),
            names::argument_of("Const", &name).is_some(),
        );
        let is_in_word = |symbol: char| symbol.is_alphanumeric() || symbol == '_';
        let mut places = self.whole_text.match_indices(&key);
        if !is_const && places.all(|(place, _)| self.whole_text[..place].ends_with(is_in_word)) {
            self.checks.call(token, "natural", vec![term.clone()]);
            return Ok((self.formula(expr)?, term));
        } else if let Some(Promise::Natural(value)) = names::promise(&key) {
            self.checks.call(
                token,
                "number_of",
                vec![term.clone(), natural_term(value, token)],
            );
            return Ok((natural(Some(value), token)?, term));
        }
        if self.checks.identify(&format!("entry of {key}"), &term) {
            // Generic code may bound a `Const` that it has not declared `ToNat`.
            let check = if is_const {
                "constant"
            } else {
                "natural_entry"
            };
            self.checks.call(token, check, vec![term.clone()]);
            self.entries.push((key.clone(), term.clone()));
        }
        Ok((self.unknown(&key, token)?, term))
    }
}
