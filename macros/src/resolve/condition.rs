//! Expressions whose value is `True` or `False`.

use super::arithmetic::{Arithmetic, Place};
use super::scope::Scope;
use super::{Conversion, Form, Term, literal};
use crate::error::{Error, Result};
use crate::kind::Kind;
use crate::syntax::{Expr, Node};

impl<'a> Scope<'a, '_> {
    pub(super) fn condition(&self, expr: &Expr<'a>, place: Place) -> Result<Term<'a>> {
        let form = match expr.node {
            Node::If => return self.choice(expr, Kind::Bool, place),
            Node::Type(_) | Node::Call(_) => {
                let term = self.operand_of_kind(expr, Kind::Bool, place)?;
                return Ok(term.converted(Conversion::Checked(Kind::Bool)));
            }
            Node::Constant(block @ [_]) => Form::Constant(block),
            Node::Comparison(relation) => Form::Comparison(relation),
            Node::Logic(logic) => Form::Logic(logic),
            _ => {
                let message = "expected a comparison such as `A < B` or `A != 0`, found a number";
                return Err(Error::at(expr.token, message.to_owned()));
            }
        };
        let mut operands = Vec::new();
        for operand in &expr.operands {
            operands.push(match form {
                Form::Logic(_) => self.condition(operand, place)?,
                _ => self.side(operand, place)?,
            });
        }
        Ok(Term::new(form, Kind::Bool, expr.token, operands))
    }

    /// Comparison is by value, so a lone operand need not be of the macro's kind.
    fn side(&self, expr: &Expr<'a>, outer: Place) -> Result<Term<'a>> {
        let place = self.place_of(expr, outer);
        match expr.signed_literal() {
            Some(signed) if self.arithmetic != Arithmetic::Of(Kind::Sci) => {
                Ok(literal::term(signed.compared()?, expr.token))
            }
            _ if expr.is_opaque() => self.operand(expr, place),
            _ => self.value(expr, self.arithmetic_of(expr, place), place),
        }
    }
}
