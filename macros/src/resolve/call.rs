//! Types as operands, and aliases applied to expressions.

use super::arithmetic::{Arithmetic, Place};
use super::scope::Scope;
use super::{Conversion, Form, Term};
use crate::error::{Error, Result};
use crate::kind::Kind;
use crate::syntax::{Expr, Node};

impl<'a> Scope<'a, '_> {
    /// A type or a call, unless it is declared not to be of the kind `wanted`.
    pub(super) fn operand_of_kind(
        &self,
        expr: &Expr<'a>,
        wanted: Kind,
        place: Place,
    ) -> Result<Term<'a>> {
        let found = self.declared_kind(expr);
        if found == Kind::Any || wanted == Kind::Any || wanted.includes(found) {
            return self.operand(expr, place);
        }
        let fix = match wanted {
            Kind::Bool if found.is_number() => "; compare it, as in `N != 0`",
            _ if wanted.is_number() && found.is_number() => {
                "; declare a kind that includes it, or convert it in a nested macro, as in `ratio!(floor(X))`"
            }
            _ => "",
        };
        let (found, wanted) = (found.trait_name(), wanted.trait_name());
        Err(Error::at(
            expr.token,
            format!("expected `{wanted}`, found `{found}`{fix}"),
        ))
    }

    pub(super) fn operand(&self, expr: &Expr<'a>, place: Place) -> Result<Term<'a>> {
        let is_complex = matches!(
            self.arithmetic,
            Arithmetic::Exact | Arithmetic::Of(Kind::Complex)
        );
        let mut operands = Vec::new();
        let form = match expr.node {
            _ if is_complex && expr.is_imaginary_unit() => {
                return self.value(expr, self.arithmetic, place);
            }
            Node::Type(tokens) => Form::Type(tokens, self.callee(expr)),
            Node::Call(path) => {
                let wanted = self.parameters_of(expr)?;
                for (index, argument) in expr.operands.iter().enumerate() {
                    let kind = wanted
                        .get(index)
                        .map_or(Kind::Any, |parameter| parameter.kind);
                    operands.push(self.argument(argument, kind, place)?);
                }
                Form::Call(path, self.callee(expr))
            }
            _ => {
                let message = "expected a list, such as `list![1, 2]` or `list::Sum(A, B)`";
                return Err(Error::at(expr.token, message.to_owned()));
            }
        };
        Ok(Term::new(
            form,
            self.declared_kind(expr),
            expr.token,
            operands,
        ))
    }

    /// `wanted` is the kind of the parameter, if this block declares it.
    fn argument(&self, expr: &Expr<'a>, wanted: Kind, outer: Place) -> Result<Term<'a>> {
        let place = self.place_of(expr, outer);
        let is_condition = matches!(expr.node, Node::Comparison(_) | Node::Logic(_));
        if expr.is_opaque() {
            return self.operand_of_kind(expr, wanted, place);
        } else if wanted == Kind::List {
            return self.branch(expr, wanted, place);
        } else if wanted == Kind::Bool || is_condition {
            return self.condition(expr, place);
        }
        // A lone literal means itself, so that `nat!(Size(-3))` can pass on an `Int`.
        let mut term = match (
            expr.signed_literal(),
            self.arithmetic,
            self.arithmetic_of(expr, place),
        ) {
            (Some(_), Arithmetic::Of(Kind::Nat | Kind::Int), _) | (.., Arithmetic::Exact) => {
                self.value(expr, Arithmetic::Exact, place)?
            }
            (.., Arithmetic::Of(kind)) => self.result(expr, kind, place)?,
        };
        term.use_own_kind();
        // A lone decimal of `ratio!` is due to become a fraction, which is no `Dec`.
        let found = match term.conversion {
            Some(Conversion::Lone(kind)) => kind,
            _ => term.kind,
        };
        let fits = wanted == Kind::Any || wanted.includes(found);
        Ok(if fits {
            term
        } else {
            term.converted(Conversion::Into(wanted))
        })
    }
}
