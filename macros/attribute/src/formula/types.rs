//! Infers the Rust type of each part of a formula, since that decides where it overflows or is cut.
//!
//! The type of a constant or a function that is declared elsewhere is known only to the compiler. It is
//! kept as a *claim*: a type to use if nothing else tells, and to confirm if something does.

use proc_macro2::Span;
use syn::Result;

use super::errors;
use super::tree::{Form, Term, Ty};
use crate::primitive::Primitive;

/// The types that an operation is for.
#[derive(Clone, Copy, PartialEq)]
pub enum Class {
    Any,
    Integer,
    Signed,
    Unsigned,
}

#[derive(Clone, Copy)]
pub struct Variable(usize);

/// A `Term` whose types are not all inferred yet.
pub struct Node {
    pub form: Form,
    pub result: Variable,
    /// The type of the operands, which for a comparison is not that of the result.
    pub works_in: Variable,
    pub operands: Vec<Node>,
}

impl Node {
    pub fn new(form: Form, result: Variable, operands: Vec<Self>) -> Self {
        Self {
            form,
            result,
            works_in: result,
            operands,
        }
    }
}

/// That the type `claim` is the type `taken`, which the compiler must confirm.
#[derive(Clone, PartialEq)]
pub struct Check {
    pub claim: Ty,
    pub taken: Ty,
}

/// That the operator, method or literal `what` needs a type of `class`.
#[derive(Clone)]
struct Demand {
    variable: Variable,
    class: Class,
    what: String,
    span: Span,
}

#[derive(Clone, Default)]
pub struct Types {
    /// For each variable, the set of equal ones that it is in.
    sets: Vec<usize>,
    known: Vec<Option<Primitive>>,
    claims: Vec<(Variable, Ty)>,
    /// The claims of concrete expressions. They come last, since such a one may adapt to a known type.
    pub own_types: Vec<(Variable, Ty)>,
    demands: Vec<Demand>,
}

impl Types {
    pub fn fresh(&mut self, known: Option<Primitive>) -> Variable {
        self.sets.push(self.sets.len());
        self.known.push(known);
        Variable(self.sets.len() - 1)
    }

    pub fn claimed(&mut self, claim: Ty) -> Variable {
        let variable = self.fresh(None);
        self.claims.push((variable, claim));
        variable
    }

    pub fn known(&self, variable: Variable) -> Option<Primitive> {
        self.known[self.sets[variable.0]]
    }

    fn are_unified(&self, first: Variable, second: Variable) -> bool {
        self.sets[first.0] == self.sets[second.0]
    }

    /// The result of a function that `variable` is the type of.
    pub fn output(&self, variable: Variable) -> Option<Ty> {
        let mut claims = self
            .claims
            .iter()
            .filter(|(other, _)| self.are_unified(*other, variable));
        claims
            .find(|(_, claim)| matches!(claim, Ty::Output(_)))
            .map(|(_, claim)| claim.clone())
    }

    pub fn is_claimed(&self, variable: Variable) -> bool {
        self.claims
            .iter()
            .any(|(other, _)| self.are_unified(*other, variable))
    }

    pub fn unify(&mut self, first: Variable, second: Variable, span: Span) -> Result<()> {
        let known = match (self.known(first), self.known(second)) {
            (Some(found), Some(needed)) if found != needed => {
                return Err(errors::mismatch(found, needed, span));
            }
            (first, second) => first.or(second),
        };
        let kept = self.sets[first.0];
        let merged = self.sets[second.0];
        self.known[kept] = known;
        for set in self.sets.iter_mut().filter(|set| **set == merged) {
            *set = kept;
        }
        Ok(())
    }

    pub fn assign(&mut self, variable: Variable, primitive: Primitive, span: Span) -> Result<()> {
        let wanted = self.fresh(Some(primitive));
        self.unify(variable, wanted, span)
    }

    pub fn demand(&mut self, variable: Variable, class: Class, what: String, span: Span) {
        self.demands.push(Demand {
            variable,
            class,
            what,
            span,
        });
    }

    /// As in Rust, a literal that nothing else types is an `i32`.
    pub fn ty(&self, variable: Variable) -> Ty {
        let mut claims = self.claims.iter().chain(&self.own_types);
        match self.known(variable) {
            Some(known) => Ty::Known(known),
            None => claims
                .find(|(other, _)| self.are_unified(*other, variable))
                .map_or(Ty::Known(Primitive::I32), |(_, claim)| claim.clone()),
        }
    }

    pub fn checks(&self) -> Vec<Check> {
        let own_types = self.own_types.iter();
        let unchecked = own_types.filter(|(variable, _)| self.known(*variable).is_none());
        let check = |(variable, claim): &(Variable, Ty)| Check {
            claim: claim.clone(),
            taken: self.ty(*variable),
        };
        let all = self.claims.iter().chain(unchecked).map(check);
        all.filter(|check| check.claim != check.taken).collect()
    }

    /// Ends the inference.
    pub fn finish(&self, node: Node) -> Result<Term> {
        for demand in &self.demands {
            let Some(found) = self.known(demand.variable) else {
                continue;
            };
            let is_met = match demand.class {
                Class::Any => true,
                Class::Integer => found != Primitive::BOOL,
                Class::Signed => found.is_signed(),
                Class::Unsigned => found != Primitive::BOOL && !found.is_signed(),
            };
            if !is_met {
                return Err(errors::not_for_type(found, &demand.what, demand.span));
            }
        }
        Ok(self.term(node))
    }

    fn term(&self, node: Node) -> Term {
        let known = self.known(node.works_in);
        let ty = match node.form {
            Form::Operation(_) => Some(self.ty(node.works_in)),
            Form::Concrete(_) => known.map(Ty::Known),
            _ => None,
        };
        let operands = node.operands.into_iter().map(|operand| self.term(operand));
        let term = Term {
            form: node.form,
            ty,
            operands: operands.collect(),
        };
        let always_fits = |magnitude| magnitude <= known.unwrap_or(Primitive::I8).most_anywhere();
        match term.form {
            Form::Literal { .. } | Form::Number(_)
                if !term.plain_literal().is_some_and(always_fits) =>
            {
                Term {
                    form: Form::Operation("Fit"),
                    ty: Some(self.ty(node.works_in)),
                    operands: vec![term],
                }
            }
            _ => term,
        }
    }
}
