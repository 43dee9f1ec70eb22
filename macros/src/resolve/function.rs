//! The functions of a `type_fn!` block, and the calls between them.

use super::arithmetic::Place;
use super::division::{self, Division};
use super::graph::{self, Graph};
use super::scope::{Block, Scope};
use super::{Form, Term};
use crate::error::{Error, Result, TokenId};
use crate::kind::Kind;
use crate::syntax::{Logic, Shape, Token, function as parsed};

pub struct Function<'a> {
    pub header: &'a parsed::Function<'a>,
    pub body: Term<'a>,
    /// Whether its hidden struct is `pub`, whatever its own visibility.
    pub is_exposed: bool,
    pub divisions: Vec<Division<'a>>,
}

fn callees(mentions: &[(usize, TokenId)]) -> Vec<usize> {
    mentions.iter().map(|&(callee, _)| callee).collect()
}

pub fn functions<'a>(headers: &'a [parsed::Function<'a>]) -> Result<Vec<Function<'a>>> {
    let (mut block, mut calls) = (Block::new(headers), Graph::new());
    let (mut public, mut private) = (Vec::new(), Vec::new());
    for (index, header) in headers.iter().enumerate() {
        let mut named = Vec::new();
        Scope::inside(index, &block).mentions(header.body_tokens(), &mut named);
        calls.push(callees(&named));
        if header.is_public() {
            public.push(index);
        } else if !names_nothing_private(header) {
            private.push(index);
        }
    }
    block.cycles = graph::cycles(&calls);
    let called_in_public = graph::reached(&calls, public);
    let calling_private = graph::reached(&graph::reversed(&calls), private);
    let (mut functions, mut certain, mut certain_graph) = (Vec::new(), Vec::new(), Graph::new());
    for (index, header) in headers.iter().enumerate() {
        let scope = Scope::inside(index, &block);
        let body = scope.branch(&header.body()?, header.kind, Place::Result)?;
        certain.push(Vec::new());
        certain_calls(&scope, &body, &mut certain[index]);
        certain_graph.push(callees(&certain[index]));
        let can_be_exposed = names_nothing_private(header) && calling_private[index] == 0;
        let divisions = if header.kind.is_number() {
            Vec::new()
        } else {
            division::doubtful(&body)
        };
        functions.push(Function {
            header,
            body,
            is_exposed: can_be_exposed || called_in_public[index] != 0,
            divisions,
        });
    }
    let endless = graph::cycles(&certain_graph);
    for (index, header) in headers.iter().enumerate() {
        for &(callee, token) in &certain[index] {
            if endless[callee] == endless[index] {
                let name = header.name.text();
                let message = format!(
                    "`{name}` never ends, because it always leads back to itself; \
                     put this call in a branch of an `if`"
                );
                return Err(Error::at(token, message));
            }
        }
    }
    Ok(functions)
}

/// Adds the calls that `term` makes whatever its conditions give.
fn certain_calls(scope: &Scope, term: &Term, found: &mut Vec<(usize, TokenId)>) {
    if let Form::Type(tokens, _) | Form::Call(tokens, _) = term.form {
        scope.mentions(tokens, found);
    }
    for operand in term.certain_operands() {
        certain_calls(scope, operand, found);
    }
}

impl Term<'_> {
    /// Whether this is a choice that, in a function, must leave one side undone.
    pub fn is_lazy(&self) -> bool {
        match self.form {
            Form::If => true,
            Form::Logic(Logic::And | Logic::Or) => self.operands[1].may_call(),
            _ => false,
        }
    }

    /// The operands that a function works out whatever their values.
    pub fn certain_operands(&self) -> &[Self] {
        &self.operands[..if self.is_lazy() {
            1
        } else {
            self.operands.len()
        }]
    }

    fn may_call(&self) -> bool {
        match self.form {
            Form::Type(
                [
                    Token {
                        shape: Shape::Word(_),
                        ..
                    },
                ],
                _,
            ) => false,
            _ => self.is_opaque() || self.operands.iter().any(Self::may_call),
        }
    }
}

/// Whether its struct can be `pub` although it is not. Like any private alias of a number, it may
/// then stand in a public signature. The impls of a `pub` struct must name nothing private.
fn names_nothing_private(function: &parsed::Function) -> bool {
    function.kind != Kind::Any
        && !has_projection(function.body_tokens())
        && function
            .parameters
            .iter()
            .all(|parameter| parameter.kind != Kind::Any)
}

fn has_projection(tokens: &[Token]) -> bool {
    tokens.iter().any(|token| match &token.shape {
        Shape::Group(_, contents) => has_projection(contents),
        _ => token.starts_with("as"),
    })
}
