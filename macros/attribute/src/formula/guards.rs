//! Concrete expressions, which must not be evaluated in a branch that is not taken.
//!
//! In `if K > 0 { N + (K - 1) } else { N }`, rustc would evaluate `K - 1` by itself, as a const argument.
//! Under a concrete condition it is evaluated only if that holds. Under a generic one its operations are
//! left to the solver, which can discard an undefined result.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{BinOp, Expr, Result, Stmt};

use super::errors;
use super::operators::is_arithmetic;
use super::read::Reader;
use super::tree::{Concrete, Form, Ty};
use super::types::Node;
use crate::syntax::{bare, is_panic, lone_name};
use crate::tokens::Code;

/// What is known in the branch that is being read.
#[derive(Clone, Default)]
pub struct Guards {
    concrete: Vec<TokenStream>,
    has_generic: bool,
}

/// Whether it is plainly no integer. Its type might then be one that only its context tells.
fn is_other_value(expr: &Expr) -> bool {
    let is_variant = |function: &Expr| match bare(function) {
        Expr::Path(path) => path
            .path
            .segments
            .last()
            .is_some_and(|last| last.ident.to_string().starts_with(char::is_uppercase)),
        _ => false,
    };
    match expr {
        Expr::Array(_)
        | Expr::Closure(_)
        | Expr::Range(_)
        | Expr::RawAddr(_)
        | Expr::Reference(_)
        | Expr::Repeat(_)
        | Expr::Struct(_)
        | Expr::Tuple(_) => true,
        Expr::Call(call) => is_variant(&call.func),
        _ => lone_name(expr).is_some_and(|name| name == "None"),
    }
}

impl Reader<'_> {
    fn assume(&mut self, condition: &Expr, holds: bool) {
        match bare(condition) {
            condition if !self.is_generic(condition) => {
                self.guards.concrete.push(if holds {
                    quote!((#condition))
                } else {
                    quote!(!(#condition))
                });
            }
            Expr::Binary(both)
                if matches!(
                    (both.op, holds),
                    (BinOp::And(_), true) | (BinOp::Or(_), false)
                ) =>
            {
                self.assume(&both.left, holds);
                self.assume(&both.right, holds);
            }
            _ => self.guards.has_generic = true,
        }
    }

    /// Reads a branch that is taken only if `condition` is `holds`.
    pub(super) fn guarded(
        &mut self,
        condition: &Expr,
        holds: bool,
        read: impl FnOnce(&mut Self) -> Result<Node>,
    ) -> Result<Node> {
        let outer = self.guards.clone();
        self.assume(condition, holds);
        let node = read(self);
        self.guards = outer;
        node
    }

    fn diverges(&self, expr: &Expr) -> bool {
        match bare(expr) {
            Expr::Break(_) | Expr::Continue(_) | Expr::Return(_) => true,
            Expr::Macro(call) => is_panic(&call.mac),
            Expr::Call(call) => {
                lone_name(&call.func).is_some_and(|name| self.scope.neighbours.never_returns(name))
            }
            Expr::Unsafe(block) => {
                matches!(&block.block.stmts[..], [Stmt::Expr(only, _)] if self.diverges(only))
            }
            Expr::Block(block) => match block.block.stmts.last() {
                Some(Stmt::Expr(last, None)) => self.diverges(last),
                // A block that ends with a statement has no integer to give.
                _ => true,
            },
            _ => false,
        }
    }

    /// Reads `expr` an operation at a time, if it has only operations that a formula has.
    fn by_operations(&mut self, expr: &Expr) -> Option<Node> {
        let mut trial = self.clone();
        // The operand of a cast or a comparison may be of any type, unless it is an operation itself.
        let has_operation = |node: &Node| {
            node.operands
                .iter()
                .any(|operand| !operand.operands.is_empty())
        };
        let node = match expr {
            Expr::Binary(binary) if is_arithmetic(&binary.op) => trial.binary(binary).ok(),
            Expr::Binary(binary) => trial.binary(binary).ok().filter(has_operation),
            Expr::Cast(cast) => trial.cast(cast).ok().filter(has_operation),
            Expr::MethodCall(call) => trial.method_call(call).ok(),
            _ => None,
        };
        node.inspect(|_| *self = trial)
    }

    pub(super) fn concrete(&mut self, expr: &Expr) -> Result<Node> {
        if self.diverges(expr) {
            return Err(errors::panics(expr));
        }
        if self.function.is_some() && is_other_value(expr) {
            return Err(errors::not_an_integer(expr));
        }
        if let Some(node) = self
            .guards
            .has_generic
            .then(|| self.by_operations(expr))
            .flatten()
        {
            return Ok(node);
        }
        let known = match expr {
            Expr::Cast(cast) => self.primitive(&cast.ty),
            _ => None,
        };
        let guards = &self.guards.concrete;
        let needs_guard = !guards.is_empty() && !matches!(expr, Expr::Path(_));
        let concrete = Concrete {
            expr: Code::new(expr),
            guard: needs_guard.then(|| Code::new(quote!(#(#guards)&&*))),
        };
        let variable = self.types.fresh(known);
        self.types
            .own_types
            .push((variable, Ty::OfConcrete(concrete.expr.clone())));
        Ok(Node::new(Form::Concrete(concrete), variable, Vec::new()))
    }
}
