//! The typed tree.

use super::Value;
use crate::error::TokenId;
use crate::kind::Kind;
use crate::operation::Operation;
use crate::syntax::{Logic, Relation, Token};

#[derive(Clone)]
pub struct Term<'a> {
    pub form: Form<'a>,
    /// What its value is known to be, or `Any`. For a choice, the kind of both branches.
    pub kind: Kind,
    /// What is done to its value before anything else gets it.
    pub conversion: Option<Conversion>,
    pub token: TokenId,
    pub operands: Vec<Term<'a>>,
}

#[derive(Clone)]
pub enum Form<'a> {
    Literal(Value),
    /// Rust's own expression for an integer or a `bool`.
    Constant(&'a [Token]),
    Type(&'a [Token], Option<Callee<'a>>),
    /// An alias, applied to the operands.
    Call(&'a [Token], Option<Callee<'a>>),
    Operation(&'static Operation, Method),
    Comparison(Relation),
    Logic(Logic),
    /// Its operands are the condition and the two branches.
    If,
    List,
    // Lowering puts the last three in place of choices and of recursive calls.
    /// The result of an earlier call, by its place among a part's parameters.
    Known(usize),
    /// The result of the stage with this number, and whether that may start a loop.
    Stage(usize, bool),
    /// The result of the step with this number, which takes the operands as known results.
    Step(usize),
}

/// A function of the same block.
#[derive(Clone, Copy)]
pub struct Callee<'a> {
    pub name: &'a Token,
    /// Whether it calls the current function, directly or not.
    pub leads_back: bool,
    /// Its arguments, if they are in `< >`.
    pub arguments: &'a [Token],
    pub arguments_lead_back: bool,
}

/// Which alias works an operation out.
#[derive(Clone, Copy, PartialEq)]
pub enum Method {
    /// That of a kind.
    Of(Kind),
    /// That of `nat!`, resolved as far as a literal on the left allows.
    LiteralFirst,
    /// Exact, by the cheapest kind that holds the operands' values.
    Exact,
    /// An exact division that is to give a warning.
    Doubtful,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Conversion {
    /// Checks the kind of what no operation touches, and gives the one type for its value.
    Lone(Kind),
    /// To this kind, undefined if the value is not of it.
    Into(Kind),
    /// Checks the kind in one look-up, so that a wrong one gives one error.
    Checked(Kind),
}

impl<'a> Term<'a> {
    pub fn new(form: Form<'a>, kind: Kind, token: TokenId, operands: Vec<Self>) -> Self {
        Self {
            form,
            kind,
            conversion: None,
            token,
            operands,
        }
    }

    pub fn converted(mut self, conversion: Conversion) -> Self {
        self.conversion = Some(conversion);
        self
    }

    /// Whether this is a type or a call.
    pub fn is_opaque(&self) -> bool {
        matches!(self.form, Form::Type(..) | Form::Call(..))
    }

    pub fn callee(&self) -> Option<Callee<'a>> {
        match self.form {
            Form::Type(_, callee) | Form::Call(_, callee) => callee,
            _ => None,
        }
    }

    /// The operator or function, or nothing.
    pub fn operator(&self) -> &'static str {
        match self.form {
            Form::Operation(operation, _) => operation.name,
            _ => "",
        }
    }
}
