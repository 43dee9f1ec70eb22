//! From an expression of `nat!` to a formula for the prover, with a number for each type that it names.

use super::{Term, Value, number};
use crate::error::{Error, Result, TokenId};
use crate::kind::Kind;
use crate::operation;
use crate::prove::{Formula, Operator};
use crate::spelling::size_of_digits;
use crate::syntax::proof::{nested_natural, text};
use crate::syntax::{Expr, Node, Token};

/// The most operands and operations in a claim and its facts, with each alias written out.
const MOST_PARTS: usize = 600;

/// What the compiler must confirm, since the macro only reads names.
pub enum Check<'a> {
    /// The two are one type.
    Same(TokenId, [Term<'a>; 2]),
    Natural(TokenId, Term<'a>),
    /// The first meets the bound with this name, whose limits are the others.
    Bound(TokenId, &'static str, Vec<Term<'a>>),
}

#[derive(Default)]
pub struct Unknowns<'a, 'e> {
    pub names: Vec<String>,
    aliases: Vec<(String, &'e Expr<'a>)>,
    pub checks: Vec<Check<'a>>,
    hidden: Vec<String>,
    /// The aliases that are being written out.
    open: Vec<String>,
    parts: usize,
}

/// `expr` as a type, with no check of its kind.
pub fn unchecked<'a>(expr: &Expr<'a>) -> Result<Term<'a>> {
    Ok(Term {
        conversion: None,
        ..number(expr, Kind::Nat)?
    })
}

/// The same text for the same expression. A call is spelled as the alias that it applies.
pub fn name_of(expr: &Expr) -> String {
    let operands = Vec::from_iter(expr.operands.iter().map(name_of)).join(", ");
    match expr.node {
        Node::Literal(digits) => digits.to_owned(),
        Node::Type(tokens) | Node::Constant(tokens) => text(tokens),
        Node::Call(path) => format!("{}<{operands}>", text(path)),
        Node::Operation(name) => format!("{name}({operands})"),
        Node::Comparison(relation) => format!("comparison{}({operands})", relation as u8),
        Node::Logic(logic) => format!("logic{}({operands})", logic as u8),
        Node::If => format!("if({operands})"),
    }
}

/// The argument, if `name` is that of the type `owner<…>`, under any path.
pub fn argument_of<'n>(owner: &str, name: &'n str) -> Option<&'n str> {
    let (path, argument) = name.strip_suffix('>')?.split_once('<')?;
    (path.rsplit("::").next() == Some(owner)).then_some(argument)
}

/// The value that the name `U8`, `consts::U8` or `u8::MAX` promises.
fn promised_value(tokens: &[Token]) -> Option<u128> {
    let name = text(tokens);
    let natural = |digits: &str| digits.parse().ok().filter(|_| !digits.starts_with('+'));
    match Vec::from_iter(name.split("::"))[..] {
        [last] | [.., "consts", last] => natural(last.strip_prefix('U')?),
        [owner @ ("u8" | "u16" | "u32" | "u64"), "MAX"] => Some((1 << natural(&owner[1..])?) - 1),
        [owner @ ("u8" | "u16" | "u32" | "u64" | "u128"), "BITS"] => natural(&owner[1..]),
        _ => None,
    }
}

fn index_of(names: &mut Vec<String>, name: String) -> usize {
    names
        .iter()
        .position(|known| *known == name)
        .unwrap_or_else(|| {
            names.push(name);
            names.len() - 1
        })
}

fn literal(size: Option<u128>, token: TokenId) -> Result<Formula> {
    let message = "cannot decide a claim with a number of over 127 bits; leave it as an unknown, under an alias";
    let value = size.and_then(|size| size.try_into().ok());
    value
        .map(Formula::Number)
        .ok_or_else(|| Error::at(token, message.to_owned()))
}

impl<'a, 'e> Unknowns<'a, 'e> {
    /// Notes the fact `alias = meaning`. It does not say that the two are defined.
    pub fn define(&mut self, alias: &Expr<'a>, meaning: &'e Expr<'a>) -> Result<()> {
        let name = name_of(alias);
        if !alias.is_opaque()
            || matches!(alias.node, Node::Type(tokens) if nested_natural(tokens).is_some())
        {
            let message = "expected the name of an alias before `=`; for two formulas, use the bound `EqualTo`";
            return Err(Error::at(alias.token, message.to_owned()));
        } else if self.aliases.iter().any(|(known, _)| *known == name) {
            return Err(Error::at(
                alias.token,
                format!("`{name}` is given twice; leave out one of these facts"),
            ));
        }
        self.checks.push(Check::Same(
            alias.token,
            [unchecked(alias)?, number(meaning, Kind::Nat)?],
        ));
        self.aliases.push((name, meaning));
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
                Value::Integer(value) => literal(size_of_digits(&value.digits), expr.token),
                _ => Ok(Operator::Diff.of(Formula::Number(0), Formula::Number(1))),
            },
            (Node::Operation(name), _) => self.operation(name, expr),
            (Node::Type(tokens) | Node::Constant(tokens), _) => {
                if let Some(inner) = nested_natural(tokens).transpose()? {
                    self.checks.push(Check::Same(
                        expr.token,
                        [unchecked(expr)?, number(&inner, Kind::Nat)?],
                    ));
                    self.formula(&inner)
                } else if let Some(value) = promised_value(tokens) {
                    let spelled = super::literal::term(
                        Value::Integer(super::Integer::new(false, value)),
                        expr.token,
                    );
                    self.checks
                        .push(Check::Same(expr.token, [unchecked(expr)?, spelled]));
                    literal(Some(value), expr.token)
                } else {
                    self.named(name_of(expr), expr.token)
                }
            }
            (Node::Call(_), _) => self.named(name_of(expr), expr.token),
            _ => Ok(Formula::Hidden(index_of(&mut self.hidden, name_of(expr)))),
        }
    }

    /// The unknown with this name, or what it is an alias of.
    pub fn named(&mut self, mut name: String, token: TokenId) -> Result<Formula> {
        if let Some(constant) = argument_of("FromConst", &name) {
            name = format!("FromConst<{constant}>");
        }
        let Some(&(_, meaning)) = self.aliases.iter().find(|(alias, _)| *alias == name) else {
            return Ok(Formula::Unknown(index_of(&mut self.names, name)));
        };
        if self.open.contains(&name) {
            return Err(Error::at(
                token,
                format!("`{name}` is given in terms of itself; leave out one of these facts"),
            ));
        }
        self.open.push(name);
        let formula = self.formula(meaning);
        self.open.pop();
        formula
    }

    fn operation(&mut self, name: &str, expr: &Expr<'a>) -> Result<Formula> {
        use Operator::*;
        let first = self.formula(&expr.operands[0])?;
        let (operator, implied) = match operation::offered(name, expr.operands.len(), Kind::Nat)
            .map_or("", |row| row.alias)
        {
            "Neg" => return Ok(Diff.of(Formula::Number(0), first)),
            "Abs" => return Ok(first),
            "AbsDiff" => (AbsDiff, 0),
            "BitAnd" => (BitAnd, 0),
            "BitOr" => (BitOr, 0),
            "Diff" => (Diff, 0),
            "DivCeil" => (DivCeil, 0),
            "DivExact" => (DivExact, 0),
            "Factorial" => (Factorial, 0),
            "Gcd" => (Gcd, 0),
            "Ilog" | "Ilog2" => (Ilog, 2),
            "Ilog10" => (Ilog, 10),
            "Iroot" | "Isqrt" => (Iroot, 2),
            "Lcm" => (Lcm, 0),
            "Max" => (Max, 0),
            "Min" | "Signum" => (Min, 1),
            "NextMultipleOf" => (NextMultipleOf, 0),
            "NextPowerOfTwo" => (NextPowerOfTwo, 0),
            "Pow" => (Pow, 0),
            "Prod" => (Prod, 0),
            "Quot" | "DivEuclid" | "DivFloor" => (Quot, 0),
            "Rem" | "RemEuclid" => (Rem, 0),
            "SaturatingSub" => (SaturatingSub, 0),
            "Shl" => (Shl, 0),
            "Shr" => (Shr, 0),
            "Sum" => (Sum, 0),
            "Xor" => (Xor, 0),
            _ => return Ok(Formula::Hidden(index_of(&mut self.hidden, name_of(expr)))),
        };
        let second = match expr.operands.get(1) {
            Some(operand) => self.formula(operand)?,
            None => Formula::Number(implied),
        };
        Ok(operator.of(first, second))
    }
}
