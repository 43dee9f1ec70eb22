//! Types as operands, and aliases applied to expressions.

use super::{Arithmetic, Emitter};
use crate::error::{Error, Result};
use crate::kind::Kind;
use crate::syntax::{Expr, Node};

impl Emitter {
    /// A type or a call, as it is.
    pub(super) fn operand(&mut self, expr: &Expr, arithmetic: Arithmetic) -> Result<()> {
        match (&expr.node, self.scope.known_index(expr)) {
            (_, Some(index)) => self.code(&format!("__Known{index} ")),
            _ if expr.is_imaginary_unit(arithmetic) => self.value(expr, arithmetic)?,
            (Node::Type(tokens), _) => self.user_type(tokens),
            (Node::Call(path), _) => {
                self.user_type(path);
                self.code("<");
                self.arguments(expr, arithmetic)?;
                self.code(">");
            }
            _ => {
                let message = "expected a list, such as `list![1, 2]` or `list::Sum(A, B)`";
                return Err(Error::at(expr.token, message.to_owned()));
            }
        }
        Ok(())
    }

    pub(super) fn arguments(&mut self, call: &Expr, arithmetic: Arithmetic) -> Result<()> {
        let wanted = self.scope.parameters_of(call)?;
        for (index, argument) in call.operands.iter().enumerate() {
            self.argument(
                argument,
                *wanted.get(index).unwrap_or(&Kind::Any),
                arithmetic,
            )?;
            self.code(",");
        }
        Ok(())
    }

    /// `wanted` is the kind of the parameter, if this block declares it.
    fn argument(&mut self, expr: &Expr, wanted: Kind, arithmetic: Arithmetic) -> Result<()> {
        if expr.is_opaque() {
            self.scope.check_kind(expr, Some(wanted))?;
            return self.operand(expr, arithmetic);
        }
        if matches!(expr.node, Node::Comparison(_) | Node::Logic(_))
            || matches!(wanted, Kind::Bool | Kind::List)
        {
            let kind = if wanted == Kind::List {
                wanted
            } else {
                Kind::Bool
            };
            return self.branch(expr, kind, arithmetic);
        }
        // A lone literal means itself, so that `nat!(Size(-3))` can pass on an `Int`.
        let arithmetic = match (expr.signed_literal(), arithmetic) {
            (Some(_), Some(Kind::Nat | Kind::Int)) => None,
            _ => self.scope.fitting(expr, arithmetic),
        };
        let converts = wanted != Kind::Any && !wanted.includes(arithmetic.unwrap_or(Kind::Complex));
        if converts {
            self.open(wanted, "Convert");
        }
        match arithmetic {
            Some(kind) => self.result(expr, kind)?,
            None => self.value(expr, None)?,
        }
        self.code(if converts { ">" } else { "" });
        Ok(())
    }
}
