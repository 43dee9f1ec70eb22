//! The one rule: what an operator means follows from the macro or the function that it is written
//! in, and from the declared kinds of its own operands.

use super::scope::Scope;
use crate::kind::{self, Kind};
use crate::operation;
use crate::syntax::{Expr, Node};

#[derive(Clone, Copy, PartialEq)]
pub enum Arithmetic {
    Of(Kind),
    /// That of assertions, which borrows each operation from the widest kind that has it.
    Exact,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    /// Where the value must be of the macro's or the function's kind.
    Result,
    /// In a comparison or an argument, where it may be of any kind.
    Free,
    /// The same, beside an operand that is declared to be of a wider kind. The literals and the
    /// functions of wider kinds are accepted here; they change the meaning of nothing else.
    Mixed,
}

/// The operators that give an integer for integers, and the same one in every kind but `Nat`.
const INTEGRAL: [&str; 4] = ["+", "-", "*", "%"];

impl Scope<'_, '_> {
    /// The place of `expr`, which is an argument or a side of a comparison in `outer`.
    pub(super) fn place_of(&self, expr: &Expr, outer: Place) -> Place {
        match self.arithmetic {
            Arithmetic::Of(kind)
                if outer == Place::Mixed || self.widened(expr, kind, Place::Free) != kind =>
            {
                Place::Mixed
            }
            _ => Place::Free,
        }
    }

    /// The arithmetic of the operation or the choice `expr`.
    pub(super) fn arithmetic_of(&self, expr: &Expr, place: Place) -> Arithmetic {
        match self.arithmetic {
            _ if place == Place::Result => self.arithmetic,
            Arithmetic::Of(Kind::Nat) => Arithmetic::Of(self.widened(expr, Kind::Nat, place)),
            other => match (self.integral_kind(expr), other) {
                (Some(kind), _) => Arithmetic::Of(kind),
                (None, Arithmetic::Of(kind)) => Arithmetic::Of(self.widened(expr, kind, place)),
                (None, Arithmetic::Exact) => other,
            },
        }
    }

    /// `Nat` or `Int`, if that kind gives the value of `expr` too, and so sooner.
    fn integral_kind(&self, expr: &Expr) -> Option<Kind> {
        let mut kind = match (&expr.node, expr.signed_literal()) {
            (_, Some(literal)) => return literal.integer_kind(),
            (Node::Operation("-"), _) => Kind::Int,
            (Node::Operation(name), _) if INTEGRAL.contains(name) => Kind::Nat,
            _ => return Some(self.declared_kind(expr)).filter(|kind| Kind::Int.includes(*kind)),
        };
        for operand in &expr.operands {
            kind = kind.or_wider(self.integral_kind(operand)?);
        }
        Some(kind)
    }

    /// The least kind that includes `base` and the operands of `expr`.
    fn widened(&self, expr: &Expr, base: Kind, place: Place) -> Kind {
        let operands = match (&expr.node, expr.signed_literal()) {
            (_, Some(literal)) if place == Place::Mixed => {
                return base.or_wider(literal.least_kind());
            }
            (Node::Operation(_), None) => &expr.operands[..],
            (Node::If, _) => &expr.operands[1..],
            _ if place == Place::Mixed && expr.is_imaginary_unit() => {
                return base.or_wider(Kind::Complex);
            }
            _ => return base.or_wider(self.declared_kind(expr)),
        };
        let mut kind = base;
        for operand in operands {
            kind = kind.or_wider(self.widened(operand, base, place));
        }
        if let (Node::Operation(name), Place::Mixed) = (&expr.node, place) {
            for &wider in kind::ALL {
                if wider.includes(kind) && operation::offered(name, operands.len(), wider).is_some()
                {
                    return wider;
                }
            }
        }
        kind
    }
}
