//! A formula's tree.

use proc_macro2::{Ident, TokenStream};

use super::types::{Primitive, Variable};

pub struct Node {
    pub form: Form,
    /// Its type.
    pub variable: Variable,
    pub operands: Vec<Node>,
}

pub enum Form {
    /// Whether it is negative, and its size. A `bool` is 0 or 1.
    Literal(bool, u128),
    /// An expression that the compiler can evaluate.
    Concrete(TokenStream),
    Parameter(Ident, Primitive),
    /// A parameter or a `let` of a `const fn`, by its place among those in scope.
    Local(usize),
    /// The type `N`, in `N::USIZE`.
    Number(TokenStream),
    /// The hidden type of a `#[type_const]`: as it was written, and with no trait.
    Marked([TokenStream; 2]),
    /// The name of one of `denary`'s operations, and the type that it works in.
    Operation(&'static str, Variable),
    If,
    And,
    Or,
    /// The function's hidden type.
    Call(TokenStream),
    /// A call of the `const fn` that it is in.
    Recursion,
    /// Its operands are the value and the rest of the block.
    Let,
}

impl Node {
    pub fn new(form: Form, variable: Variable, operands: Vec<Self>) -> Self {
        Self {
            form,
            variable,
            operands,
        }
    }

    pub fn recurses(&self) -> bool {
        matches!(self.form, Form::Recursion) || self.operands.iter().any(Self::recurses)
    }

    pub fn is_concrete(&self) -> bool {
        !matches!(
            self.form,
            Form::Parameter(..) | Form::Local(_) | Form::Number(_) | Form::Marked(_)
        ) && self.operands.iter().all(Self::is_concrete)
    }
}
