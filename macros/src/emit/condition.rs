//! Expressions whose value is `True` or `False`.

use super::{Arithmetic, Emitter};
use crate::error::{Error, Result};
use crate::kind::Kind;
use crate::syntax::{Expr, Node};

impl Expr<'_> {
    /// Whether this is a type or a call, whose kind only the compiler can tell.
    pub(super) fn is_opaque(&self) -> bool {
        matches!(self.node, Node::Type(_) | Node::Call(_))
    }
}

impl Emitter {
    pub(super) fn condition(&mut self, expr: &Expr, arithmetic: Arithmetic) -> Result<()> {
        let operator = match expr.node {
            _ if self.scope.is_lazy(expr) => return self.lazily(expr, Kind::Bool, arithmetic),
            Node::If => return self.conditional(expr, Kind::Bool, arithmetic),
            Node::Comparison(operator) | Node::Logic(operator) => operator,
            _ if expr.is_opaque() => {
                self.scope.check_kind(expr, Some(Kind::Bool))?;
                self.open(
                    Kind::Bool,
                    if self.pieces.is_empty() {
                        "Lone"
                    } else {
                        "Operand"
                    },
                );
                self.operand(expr, arithmetic)?;
                self.code(">");
                return Ok(());
            }
            _ => {
                let message = "expected a comparison such as `A < B` or `A != 0`, found a number";
                return Err(Error::at(expr.token, message.to_owned()));
            }
        };
        let may_be_lists = matches!(&expr.operands[..], [a, b] if a.is_opaque() && b.is_opaque());
        self.code(match operator {
            "true" => "$::True<",
            "false" => "$::False<",
            "<" => "$::__private::IsLess<",
            "<=" => "$::__private::IsAtMost<",
            "==" if may_be_lists => "$::__private::AreEqual<",
            "!=" if may_be_lists => "$::__private::AreUnequal<",
            "==" => "$::__private::IsEqual<",
            "!=" => "$::__private::IsUnequal<",
            ">=" => "$::__private::IsAtLeast<",
            ">" => "$::__private::IsGreater<",
            "&&" => "$::__private::And<",
            "||" => "$::__private::Or<",
            _ => "$::__private::Not<",
        });
        for operand in &expr.operands {
            match expr.node {
                Node::Logic(_) => self.condition(operand, arithmetic)?,
                // Comparison is by value, so a lone operand need not be of the macro's kind.
                _ if operand.signed_literal().is_some() && arithmetic != Some(Kind::Sci) => {
                    self.compared(operand)?;
                }
                _ if operand.is_opaque() => self.operand(operand, arithmetic)?,
                _ => self.value(operand, self.scope.fitting(operand, arithmetic))?,
            }
            self.code(",");
        }
        self.code(">");
        Ok(())
    }
}
