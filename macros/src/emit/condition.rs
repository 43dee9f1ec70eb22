//! Expressions whose value is `True` or `False`.

use super::{Arithmetic, Emitter};
use crate::error::{Error, Result};
use crate::kind::Kind;
use crate::syntax::{Expr, Node};

impl Emitter {
    pub(super) fn condition(&mut self, expr: &Expr, arithmetic: Arithmetic) -> Result<()> {
        let (Node::Comparison(operator) | Node::Logic(operator)) = expr.node else {
            let message = "expected a comparison such as `A < B` or `A != 0`, found a number";
            return Err(Error::at(expr.token, message.to_owned()));
        };
        self.code("$::__private::");
        self.code(match operator {
            "<" => "IsLess<",
            "<=" => "IsAtMost<",
            "==" => "IsEqual<",
            "!=" => "IsUnequal<",
            ">=" => "IsAtLeast<",
            ">" => "IsGreater<",
            "&&" => "And<",
            "||" => "Or<",
            _ => "Not<",
        });
        for operand in &expr.operands {
            match expr.node {
                Node::Logic(_) => self.condition(operand, arithmetic)?,
                // Comparison is by value, so a lone literal need not be of the macro's kind.
                _ if operand.signed_literal().is_some() && arithmetic != Some(Kind::Sci) => {
                    self.compared(operand)?;
                }
                _ => self.value(operand, arithmetic)?,
            }
            self.code(",");
        }
        self.code(">");
        Ok(())
    }
}
