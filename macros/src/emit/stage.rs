//! A function's body, cut into parts that the solver works out only when it gets to them.
//!
//! Each part is an impl on `__Name<part, (known results), parameters>`: a stage, which chooses, or a
//! step, which computes. `denary`'s `engine::function` runs them.

use std::mem::{replace, take};

use super::scope::Known;
use super::{Arithmetic, Emitter, Piece};
use crate::error::Result;
use crate::kind::Kind;
use crate::syntax::{Expr, Node, Shape, TokenId};

/// Each `if` that is lifted out of a formula copies the formula.
const MOST_LIFTED: usize = 6;

impl Emitter {
    /// The result of a choice, or of a whole body.
    pub(super) fn lazily(&mut self, expr: &Expr, kind: Kind, arithmetic: Arithmetic) -> Result<()> {
        let (outer, looped) = (
            take(&mut self.pieces),
            replace(&mut self.scope.loops, false),
        );
        self.stage(expr, kind, arithmetic)?;
        let stage = replace(&mut self.pieces, outer);
        let loops = replace(&mut self.scope.loops, looped);
        self.open(kind, if loops { "Looped" } else { "Once" });
        self.pieces.extend_from_slice(&stage);
        self.code(">");
        Ok(())
    }

    fn stage(&mut self, expr: &Expr, kind: Kind, arithmetic: Arithmetic) -> Result<()> {
        let (part, outer) = self.begin_part(expr.token, "$::__private::Stage", "Next");
        if !self.goes_on(expr, kind) {
            self.finish_with(expr, kind, arithmetic)?;
        } else if let Some((callee, arguments)) = self.scope.callee(expr) {
            let weights = self.weights(expr);
            self.code(&format!(
                "$::__private::Call<{weights}__{}<0, (),",
                callee.name
            ));
            match expr.node {
                Node::Call(_) => self.arguments(expr, arithmetic)?,
                _ => self.user_type(arguments),
            }
            self.code(&">".repeat(2 + weights.matches('<').count()));
            self.scope.loops = true;
        } else {
            self.choose(self.choice(expr).unwrap_or(expr), expr, kind, arithmetic)?;
        }
        self.end_part(outer);
        self.name_part(part, &[], arithmetic)
    }

    /// Opens an alias to weigh each parameter whose place in `call` holds something that may grow.
    fn weights(&self, call: &Expr) -> String {
        let mut weights = String::new();
        for index in 0..self.scope.signatures[self.scope.current].parameters.len() {
            let (name, kind) = &self.scope.signatures[self.scope.current].parameters[index];
            let is_steady = match call
                .operands
                .get(index)
                .map(|argument| (&argument.node, &argument.operands[..]))
            {
                Some((Node::Operation("+" | "-"), [left, right])) => {
                    left.is_opaque() && right.is_integer_literal()
                }
                Some((Node::Operation("%") | Node::Type(_) | Node::Literal(_), _)) => true,
                _ => false,
            };
            weights += &match kind {
                _ if is_steady => continue,
                Kind::Nat | Kind::Int => format!("$::__private::Weigh<{name},"),
                Kind::Dec | Kind::Ratio => format!("$::__private::WeighParts<{name},"),
                _ => continue,
            };
        }
        weights
    }

    /// Whether a stage can deal with `expr`. One that recursed would use up the depth of a loop
    /// at each level.
    fn goes_on(&self, expr: &Expr, kind: Kind) -> bool {
        match self.scope.callee(expr) {
            Some((callee, arguments)) => {
                let mut recurses =
                    self.scope.known_index(expr).is_some() || self.leads_back(arguments);
                for operand in &expr.operands {
                    recurses = recurses || self.recursions(operand, 0, &mut Vec::new()).is_some();
                }
                callee.kind == kind && !recurses
            }
            None => self.choice(expr).is_some(),
        }
    }

    /// The choice to make first: `expr` itself, or an `if` among its operands that holds a recursion.
    fn choice<'a>(&self, expr: &'a Expr<'a>) -> Option<&'a Expr<'a>> {
        if self.scope.is_lazy(expr) && self.recursions(expr, 0, &mut Vec::new()).is_none() {
            return Some(expr);
        }
        if matches!(expr.node, Node::Operation(_)) && self.scope.settled.len() < MOST_LIFTED {
            for operand in &expr.operands {
                match self.choice(self.scope.remaining(operand)) {
                    Some(choice) if matches!(choice.node, Node::If) && self.may_recurse(choice) => {
                        return Some(choice);
                    }
                    _ => {}
                }
            }
        }
        None
    }

    fn may_recurse(&self, expr: &Expr) -> bool {
        let mut found = matches!(self.scope.callee(expr), Some((callee, _)) if callee.leads_back);
        for operand in &expr.operands {
            found = found || self.may_recurse(operand);
        }
        found
    }

    /// Settles `expr`, which is `whole` or a part of it.
    fn choose(
        &mut self,
        expr: &Expr,
        whole: &Expr,
        kind: Kind,
        arithmetic: Arithmetic,
    ) -> Result<()> {
        self.code("$::__private::Choose<");
        self.condition(&expr.operands[0], arithmetic)?;
        if matches!(expr.node, Node::Logic("||")) {
            self.code(", $::__private::boolean::Return<$::__private::Ready<$::True>>");
        }
        let settled = self.scope.settled.len();
        for index in 1..expr.operands.len() {
            let mut rest = &expr.operands[index];
            if expr.token != whole.token {
                self.scope.settled.push((expr.token, index));
                rest = whole;
            }
            self.code(",");
            if self.goes_on(rest, kind) {
                self.stage(rest, kind, arithmetic)?;
            } else {
                self.finish_with(rest, kind, arithmetic)?;
            }
            self.scope.settled.truncate(settled);
        }
        if matches!(expr.node, Node::Logic("&&")) {
            self.code(", $::__private::boolean::Return<$::__private::Ready<$::False>>");
        }
        self.code(">");
        Ok(())
    }

    fn finish_with(&mut self, expr: &Expr, kind: Kind, arithmetic: Arithmetic) -> Result<()> {
        self.open(kind, "Return");
        self.step(expr, kind, arithmetic, &[])?;
        self.code(">");
        Ok(())
    }

    /// A step that gives `expr`, and takes the results of the calls in `passed`.
    ///
    /// The next solver counts each operation around a recursive call toward its limit. So a call
    /// that lies deep in an expression is made first, and its result passed to a further step.
    fn step(
        &mut self,
        expr: &Expr,
        kind: Kind,
        arithmetic: Arithmetic,
        passed: &[&Expr],
    ) -> Result<()> {
        let known = self.scope.known.len();
        for call in passed {
            let mut calls = Vec::new();
            copies(call, expr, &mut calls);
            self.scope.known.push(Known {
                kind: self.scope.kind_of(call),
                calls,
            });
        }
        let family = format!("$::__private::{}::Step", kind.name());
        let (part, outer) = self.begin_part(expr.token, &family, "Out");
        let mut calls = Vec::new();
        if self.recursions(expr, 0, &mut calls) > Some(1) {
            self.open(kind, "Run");
            self.step(expr, kind, arithmetic, &calls)?;
            self.code(">");
        } else if expr.is_opaque() && Kind::Dec.includes(kind) {
            // One look-up reports an operand of the wrong kind once, where a bound would add more.
            let is_known = self.scope.kind_of(expr) != Kind::Any;
            self.code(&if is_known {
                String::new()
            } else {
                format!("$::{}::Sum<", kind.name())
            });
            self.value(expr, arithmetic)?;
            self.code(if is_known { "" } else { ", $::repr::Nil>" });
        } else {
            self.branch(expr, kind, arithmetic)?;
        }
        self.end_part(outer);
        self.scope.known.truncate(known);
        self.name_part(part, passed, arithmetic)
    }

    /// Adds the innermost recursive calls that `expr` always makes, and gives their greatest depth.
    fn recursions<'a>(
        &self,
        expr: &'a Expr<'a>,
        depth: usize,
        calls: &mut Vec<&'a Expr<'a>>,
    ) -> Option<usize> {
        let expr = self.scope.remaining(expr);
        if self.scope.known_index(expr).is_some() {
            return None;
        }
        let count = if self.scope.is_lazy(expr) {
            1
        } else {
            expr.operands.len()
        };
        let below = depth
            + if matches!(expr.node, Node::Operation(_)) {
                1
            } else {
                2
            };
        let mut deepest = None;
        for operand in &expr.operands[..count] {
            deepest = deepest.max(self.recursions(operand, below, calls));
        }
        match (&expr.node, self.scope.callee(expr)) {
            (Node::Call(_), Some((callee, _))) if callee.leads_back && deepest.is_none() => {
                calls.push(expr);
                Some(depth)
            }
            _ => deepest,
        }
    }

    /// Starts an impl, up to its `=`. Gives the part's number, and the code that it interrupts.
    fn begin_part(&mut self, token: TokenId, family: &str, item: &str) -> (u32, Vec<Piece>) {
        let outer = replace(&mut self.pieces, self.scope.header.clone());
        let part = self.scope.parts;
        self.scope.parts += 1;
        for index in 0..self.scope.known.len() {
            self.code(&match self.scope.known[index].kind {
                Kind::Any => format!("__Known{index},"),
                kind => format!("__Known{index}: $::{},", kind.trait_name()),
            });
        }
        self.code(&format!("> {family} for "));
        self.open_part(part);
        self.close_part();
        self.pieces.push(Piece::At(token));
        self.code(&format!("{{ type {item} ="));
        (part, outer)
    }

    fn end_part(&mut self, outer: Vec<Piece>) {
        self.code(";}");
        let finished = replace(&mut self.pieces, outer);
        self.scope.impls.extend_from_slice(&finished);
    }

    fn name_part(&mut self, part: u32, passed: &[&Expr], arithmetic: Arithmetic) -> Result<()> {
        self.open_part(part);
        for call in passed {
            self.operand(call, arithmetic)?;
            self.code(",");
        }
        self.close_part();
        Ok(())
    }

    fn open_part(&mut self, part: u32) {
        self.code(&format!(
            "__{}<{part}, (",
            self.scope.signatures[self.scope.current].name
        ));
        for index in 0..self.scope.known.len() {
            self.code(&format!("__Known{index},"));
        }
    }

    fn close_part(&mut self) {
        self.code("),");
        self.pieces.extend_from_slice(&self.scope.names);
        self.code(">");
    }
}

/// Adds each place in `expr` where `call` is written.
fn copies(call: &Expr, expr: &Expr, found: &mut Vec<TokenId>) {
    if call.token == expr.token || is_same(call, expr) {
        found.push(expr.token);
    }
    for operand in &expr.operands {
        copies(call, operand, found);
    }
}

/// False wherever it would take more than names to tell.
fn is_same(a: &Expr, b: &Expr) -> bool {
    let mut is_same_so_far = a.operands.len() == b.operands.len()
        && match (&a.node, &b.node) {
            (Node::Literal(a), Node::Literal(b)) | (Node::Operation(a), Node::Operation(b)) => {
                a == b
            }
            (Node::Type([a]), Node::Type([b])) | (Node::Call([a]), Node::Call([b])) => {
                matches!((&a.shape, &b.shape), (Shape::Word(a), Shape::Word(b)) if a == b)
            }
            _ => false,
        };
    for index in 0..a.operands.len() {
        is_same_so_far = is_same_so_far && is_same(&a.operands[index], &b.operands[index]);
    }
    is_same_so_far
}
