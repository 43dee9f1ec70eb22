//! The second pass: reads the expression at each place as a typed tree, or says why it cannot be a formula.

mod assumption;
mod calls;
mod equations;
mod errors;
mod function;
mod guards;
mod meaning;
mod methods;
mod name;
mod operands;
mod operators;
mod places;
mod read;
mod stable;
mod tree;
mod types;

pub use assumption::Assumption;
pub use function::{Function, function};
pub use places::{read, type_const_primitive};
use proc_macro2::{Ident, Span};
use quote::ToTokens;
use syn::Expr;
pub use tree::{Callee, Concrete, Form, Term, Ty};
pub use types::Check;

use crate::primitive::Primitive;
use crate::syntax::bare;
use crate::tokens::Code;

pub struct Formula {
    pub term: Term,
    /// A known type, or the result of a function.
    pub ty: Ty,
    /// Whether its type is only a guess, and a function that it calls could tell.
    is_guessed: bool,
    pub checks: Vec<Check>,
    /// The const parameters that it reads.
    pub parameters: Vec<(Ident, Primitive)>,
    pub callees: Vec<Callee>,
    pub assumptions: Vec<Assumption>,
    pub written: Expr,
    /// What rustc evaluates to confirm the value. Some formulas that work are not valid Rust.
    pub on_stable: Option<Expr>,
    /// The expression that the tree was read from, which `meaning.rs` describes.
    pub meaning: Expr,
    pub is_generic: bool,
    pub span: Span,
}

impl Formula {
    /// The parameter, if that is all it is.
    pub fn lone(&self) -> Option<&Ident> {
        match &self.term.form {
            Form::Parameter(name, _) => Some(name),
            _ => None,
        }
    }

    /// Whether stable Rust cannot take its meaning as it is, so that an item must carry its value.
    pub fn needs_carrying(&self) -> bool {
        self.is_generic && self.lone().is_none()
    }

    /// `N`, if it is `N::USIZE`.
    pub fn natural(&self) -> Option<&Code> {
        match (&self.term.form, &self.term.operands[..]) {
            (
                Form::Operation("Fit"),
                [
                    Term {
                        form: Form::Number(number),
                        ..
                    },
                ],
            ) => Some(number).filter(|_| self.ty == Ty::Known(Primitive::USIZE)),
            _ => None,
        }
    }

    /// Whether it has an operand such as `T::SIZE` or `N::USIZE`.
    pub fn reads_a_type(&self) -> bool {
        self.term
            .all()
            .iter()
            .any(|term| matches!(term.form, Form::Number(_) | Form::TypeConst(_)))
    }

    pub fn has_branches(&self) -> bool {
        self.term
            .all()
            .iter()
            .any(|term| matches!(term.form, Form::If | Form::And | Form::Or))
    }

    /// The formula as a length, for a message.
    pub fn text(&self) -> String {
        let text = bare(&self.written)
            .to_token_stream()
            .to_string()
            .replace(" :: ", "::");
        if self.ty == Ty::Known(Primitive::USIZE) {
            text
        } else {
            format!("({text}) as usize")
        }
    }

    /// A name for the parameter that carries it.
    pub fn name(&self) -> String {
        name::of(bare(&self.written))
    }

    pub fn is_same(&self, other: &Self) -> bool {
        self.ty == other.ty && self.term == other.term
    }

    /// Whether the two differ at most as `T::SIZE` does from `<T as Wire>::SIZE`.
    pub fn is_like(&self, other: &Self) -> bool {
        self.is_same(other)
            || self.ty == other.ty
                && (self.term.is_short_for(&other.term) || other.term.is_short_for(&self.term))
    }
}
