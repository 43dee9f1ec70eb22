//! From an expression of `nat!` to a formula for the prover, with a number for each type that it names.

use super::names::{self, Promise};
use super::{Checks, unchecked};
use crate::error::{Error, Result, TokenId};
use crate::kind::Kind;
use crate::operation;
use crate::prove::{Formula, Operator};
use crate::resolve::{Integer, Term, Value, literal, number};
use crate::spelling::size_of_digits;
use crate::syntax::proof::nested_natural;
use crate::syntax::{Expr, Node};

/// The most operands and operations in a claim and its facts, with each alias written out.
const MOST_PARTS: usize = 600;

#[derive(Default)]
pub struct Unknowns<'a, 'e> {
    /// The key of each unknown.
    pub names: Vec<String>,
    pub checks: Checks<'a>,
    /// The claim and its facts, as `names::spelled` gives them.
    pub whole_text: String,
    /// Each entry of a table that has a bound, with the key of its number.
    pub entries: Vec<(String, Term<'a>)>,
    pub has_large_limit: bool,
    /// Whether to take a `Promise::LargeLimit` for one more unknown.
    pub hides_large_limits: bool,
    aliases: Vec<(String, &'e Expr<'a>)>,
    hidden: Vec<String>,
    /// The aliases that are being written out.
    open: Vec<String>,
    parts: usize,
}

fn index_of(names: &mut Vec<String>, name: &str) -> usize {
    let found = names.iter().position(|known| known == name);
    found.unwrap_or_else(|| {
        names.push(name.to_owned());
        names.len() - 1
    })
}

pub fn natural(size: Option<u128>, token: TokenId) -> Result<Formula> {
    let message = "cannot decide a claim with a number of over 127 bits; leave it as an unknown, under an alias";
    let value = size.and_then(|size| size.try_into().ok());
    value
        .map(Formula::Number)
        .ok_or_else(|| Error::at(token, message.to_owned()))
}

pub fn natural_term<'a>(value: u128, token: TokenId) -> Term<'a> {
    literal::term(Value::Integer(Integer::new(false, value)), token)
}

fn below_zero() -> Formula {
    Operator::Diff.of(Formula::Number(0), Formula::Number(1))
}

impl<'a, 'e> Unknowns<'a, 'e> {
    /// Notes the fact `alias = meaning`. It does not say that the two are defined.
    pub fn define(&mut self, alias: &Expr<'a>, meaning: &'e Expr<'a>) -> Result<()> {
        let key = names::key(&names::spelled(alias));
        let is_name = match alias.node {
            Node::Type(tokens) => nested_natural(tokens).is_none(),
            node => matches!(node, Node::Call(_) | Node::Constant(_)),
        };
        if !is_name {
            let message = "expected the name of an alias before `=`; for two formulas, use the bound `EqualTo`";
            return Err(Error::at(alias.token, message.to_owned()));
        } else if !self.checks.identify(&key, &unchecked(alias)?) {
            let message = format!("`{key}` is given twice; leave out one of these facts");
            return Err(Error::at(alias.token, message));
        }
        self.checks
            .same(unchecked(alias)?, number(meaning, Kind::Nat)?);
        self.aliases.push((key, meaning));
        Ok(())
    }

    /// `expr` must have been resolved in `nat!`'s arithmetic.
    pub fn formula(&mut self, expr: &Expr<'a>) -> Result<Formula> {
        self.parts += 1;
        if self.parts > MOST_PARTS {
            let message = format!(
                "cannot decide a claim with over {MOST_PARTS} parts, counting its facts; prove it in steps"
            );
            return Err(Error::at(expr.token, message));
        }
        match (expr.node, expr.signed_literal()) {
            (_, Some(signed)) => match signed.value(Kind::Nat)? {
                Value::Integer(value) => natural(size_of_digits(&value.digits), expr.token),
                _ => Ok(below_zero()),
            },
            (Node::Operation(name), _) => self.operation(name, expr),
            (Node::Type(tokens), _) => match nested_natural(tokens).transpose()? {
                Some(inner) => {
                    self.checks
                        .same(unchecked(expr)?, number(&inner, Kind::Nat)?);
                    self.formula(&inner)
                }
                None => self.name(expr),
            },
            (Node::Constant(_) | Node::Call(_), _) => self.name(expr),
            _ => {
                let key = names::spelled(expr);
                self.checks.identify(&key, &unchecked(expr)?);
                Ok(Formula::Hidden(index_of(&mut self.hidden, &key)))
            }
        }
    }

    fn name(&mut self, expr: &Expr<'a>) -> Result<Formula> {
        let (key, term, token) = (
            names::key(&names::spelled(expr)),
            unchecked(expr)?,
            expr.token,
        );
        match names::promise(&key) {
            Some(Promise::Natural(value)) => {
                self.checks.same(term, natural_term(value, token));
                natural(Some(value), token)
            }
            Some(Promise::LargeLimit(ones)) if !self.hides_large_limits => {
                self.has_large_limit = true;
                self.checks
                    .same(term, natural_term(u128::MAX >> (128 - ones), token));
                let power = Operator::Pow.of(Formula::Number(2), Formula::Number(ones.into()));
                Ok(Operator::Diff.of(power, Formula::Number(1)))
            }
            Some(Promise::Negative) => {
                let undefined = literal::term(Value::BelowZero(Integer::new(false, 1)), token);
                self.checks.same(term, undefined);
                Ok(below_zero())
            }
            _ => {
                // `nat!` makes a negative constant undefined, and an unknown is taken to be defined.
                if self.checks.identify(&key, &term) && matches!(expr.node, Node::Constant(_)) {
                    self.checks.call(token, "not_negative", vec![term]);
                }
                self.unknown(&key, token)
            }
        }
    }

    /// The unknown with this key, or what it is an alias of.
    pub fn unknown(&mut self, key: &str, token: TokenId) -> Result<Formula> {
        let Some(&(_, meaning)) = self.aliases.iter().find(|(alias, _)| alias == key) else {
            return Ok(Formula::Unknown(index_of(&mut self.names, key)));
        };
        if self.open.iter().any(|open| open == key) {
            let message =
                format!("`{key}` is given in terms of itself; leave out one of these facts");
            return Err(Error::at(token, message));
        }
        self.open.push(key.to_owned());
        let formula = self.formula(meaning);
        self.open.pop();
        formula
    }

    fn operation(&mut self, name: &str, expr: &Expr<'a>) -> Result<Formula> {
        let found = operation::find(name, expr.operands.len(), &[Kind::Nat]);
        let (_, operation) = found.map_err(|message| Error::at(expr.token, message))?;
        let first = self.formula(&expr.operands[0])?;
        let second = match expr.operands.get(1) {
            Some(operand) => self.formula(operand)?,
            None => Formula::Number(0),
        };
        let message = || {
            Error::at(
                expr.token,
                format!("`{name}` is not an operation of `nat!`"),
            )
        };
        Ok(operation
            .on_naturals
            .ok_or_else(message)?
            .formula(first, second))
    }

    /// Adds that each entry of a table has the number that was taken for it.
    pub fn finish(mut self) -> Checks<'a> {
        for (key, entry) in self.entries {
            if let Some(number) = self.checks.first(&key).cloned() {
                self.checks
                    .call(entry.token, "number_of", vec![entry, number]);
            }
        }
        self.checks
    }
}
