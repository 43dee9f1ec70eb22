//! Operators, by precedence.

use super::cursor::Cursor;
use super::{Expr, Logic, Node, Relation, TokenId};
use crate::error::{Error, Result};

/// A flat sum nests in the emitted type, and the compiler walks types on its stack.
const MAX_HEIGHT: usize = 512;

const COMPARISON: u8 = 3;

/// Binary operators with Rust's precedence. Each stands before any operator that is its prefix.
const BINARY: &[(&str, u8)] = &[
    ("+", 7),
    ("-", 7),
    ("*", 8),
    ("/", 8),
    ("%", 8),
    ("||", 1),
    ("&&", 2),
    ("|", 4),
    ("&", 5),
    ("<<", 6),
    (">>", 6),
    ("<=", COMPARISON),
    (">=", COMPARISON),
    ("==", COMPARISON),
    ("!=", COMPARISON),
    ("<", COMPARISON),
    (">", COMPARISON),
];

impl<'a> Expr<'a> {
    pub(super) fn new(node: Node<'a>, token: TokenId, operands: Vec<Self>) -> Result<Self> {
        let mut height = 0;
        for operand in &operands {
            height = height.max(operand.height + 1);
        }
        if height > MAX_HEIGHT {
            let message = format!(
                "this expression chains more than {MAX_HEIGHT} operations; \
                 name a part with a type alias"
            );
            return Err(Error::at(token, message));
        }
        Ok(Self {
            node,
            token,
            height,
            operands,
        })
    }
}

impl<'a> Cursor<'a> {
    pub(super) fn list(&mut self) -> Result<Vec<Expr<'a>>> {
        let mut items = Vec::new();
        while !self.at_end() {
            items.push(self.expression()?);
            if self.eat(",").is_none() {
                self.finish("an operator")?;
            }
        }
        Ok(items)
    }

    /// One expression that uses up every token.
    pub(super) fn whole(&mut self) -> Result<Expr<'a>> {
        let expr = self.expression()?;
        self.finish("an operator")?;
        Ok(expr)
    }

    pub(super) fn expression(&mut self) -> Result<Expr<'a>> {
        self.binary(0)
    }

    /// Operands joined by operators that bind tighter than `floor`.
    fn binary(&mut self, floor: u8) -> Result<Expr<'a>> {
        let mut left = self.unary()?;
        let mut compared = false;
        while let Some((operator, precedence)) = self.operator()? {
            if precedence <= floor {
                break;
            }
            let node = match operator {
                _ if precedence == COMPARISON && compared => {
                    let message = "comparisons cannot be chained; join them with `&&`";
                    return Err(self.error(message.to_owned()));
                }
                "<" => Node::Comparison(Relation::Less),
                "<=" => Node::Comparison(Relation::AtMost),
                "==" => Node::Comparison(Relation::Equal),
                "!=" => Node::Comparison(Relation::Unequal),
                ">=" => Node::Comparison(Relation::AtLeast),
                ">" => Node::Comparison(Relation::Greater),
                "&&" => Node::Logic(Logic::And),
                "||" => Node::Logic(Logic::Or),
                _ => Node::Operation(operator),
            };
            compared = precedence == COMPARISON;
            let token = self.advance(operator.len());
            left = Expr::new(node, token, vec![left, self.binary(precedence)?])?;
        }
        Ok(left)
    }

    fn operator(&self) -> Result<Option<(&'static str, u8)>> {
        if self.at_end() || self.sees(0, ",") {
            return Ok(None);
        }
        for &(operator, precedence) in BINARY {
            if self.sees(0, operator) {
                return Ok(Some((operator, precedence)));
            }
        }
        if self.sees(0, "^") {
            let message = "`^` is ambiguous; write `a ** b` for a power, \
                           or `xor(a, b)` for exclusive or";
            return Err(self.error(message.to_owned()));
        }
        Ok(None)
    }

    fn unary(&mut self) -> Result<Expr<'a>> {
        if let Some(token) = self.eat("-") {
            let operand = self.nested(Self::unary)?;
            Expr::new(Node::Operation("-"), token, vec![operand])
        } else if let Some(token) = self.eat("!") {
            Expr::new(
                Node::Logic(Logic::Not),
                token,
                vec![self.nested(Self::unary)?],
            )
        } else {
            self.power()
        }
    }

    fn power(&mut self) -> Result<Expr<'a>> {
        let base = self.operand()?;
        // The stars need not touch, because rustfmt rewrites `a ** b` as `a * *b`.
        if !(self.sees(0, "*") && self.sees(1, "*")) {
            return Ok(base);
        }
        let token = self.advance(2);
        let exponent = self.nested(Self::unary)?;
        Expr::new(Node::Operation("**"), token, vec![base, exponent])
    }

    pub(super) fn nested(&mut self, rule: fn(&mut Self) -> Result<Expr<'a>>) -> Result<Expr<'a>> {
        self.nesting = self.deeper()?;
        let expr = rule(self);
        self.nesting -= 1;
        expr
    }
}
