//! What is known where an expression stands: its arithmetic, and the names of a `type_fn!` block.

use super::Callee;
use super::arithmetic::Arithmetic;
use crate::error::{Error, Result, TokenId};
use crate::kind::Kind;
use crate::syntax::function::{Function, Parameter, type_arguments};
use crate::syntax::{Expr, Node, Shape, Token};

/// The functions of a `type_fn!`.
pub struct Block<'a> {
    functions: &'a [Function<'a>],
    /// Their indices, in the order of their names.
    by_name: Vec<usize>,
    /// As `graph::cycles` gives them, once the calls are known.
    pub cycles: Vec<usize>,
}

impl<'a> Block<'a> {
    pub fn new(functions: &'a [Function<'a>]) -> Self {
        let (by_name, cycles) = (Vec::new(), Vec::new());
        let mut block = Self {
            functions,
            by_name,
            cycles,
        };
        for (index, function) in functions.iter().enumerate().rev() {
            block.by_name.insert(block.place_of(function.name), index);
        }
        block
    }

    fn place_of(&self, name: &Token) -> usize {
        self.by_name
            .partition_point(|&index| self.functions[index].name.text() < name.text())
    }
}

pub struct Scope<'a, 'b> {
    pub arithmetic: Arithmetic,
    /// The block, and the index of the current function in it.
    within: Option<(&'b Block<'a>, usize)>,
    /// These two are empty outside `type_fn!`.
    functions: &'a [Function<'a>],
    parameters: &'a [Parameter<'a>],
}

/// A path without any `self::` before it.
fn local(path: &[Token]) -> &[Token] {
    match path {
        [first, _, _, rest @ ..] if first.last_word() == Some("self") => rest,
        _ => path,
    }
}

impl<'a, 'b> Scope<'a, 'b> {
    pub fn outside_functions(arithmetic: Arithmetic) -> Self {
        Self {
            arithmetic,
            functions: &[],
            parameters: &[],
            within: None,
        }
    }

    pub fn inside(index: usize, block: &'b Block<'a>) -> Self {
        let (functions, function) = (block.functions, &block.functions[index]);
        let arithmetic = if function.kind.is_number() {
            Arithmetic::Of(function.kind)
        } else {
            Arithmetic::Exact
        };
        Self {
            arithmetic,
            functions,
            parameters: &function.parameters,
            within: Some((block, index)),
        }
    }

    pub fn is_in_function(&self) -> bool {
        !self.functions.is_empty()
    }

    fn parameter(&self, name: &Token) -> Option<&Parameter<'a>> {
        self.parameters
            .iter()
            .find(|parameter| parameter.name.is_same_name(name))
    }

    /// The index of the function with this name.
    fn function(&self, name: &Token) -> Option<usize> {
        let (block, _) = self.within?;
        let index = *block.by_name.get(block.place_of(name))?;
        (self.functions[index].name.is_same_name(name) && self.parameter(name).is_none())
            .then_some(index)
    }

    /// Whether a function that the current one calls also calls it, directly or not.
    fn leads_back(&self, callee: usize) -> bool {
        matches!(self.within, Some((block, current)) if block.cycles[callee] == block.cycles[current])
    }

    /// The function that `expr` applies, and its arguments if they are in `< >`.
    fn applied(&self, expr: &Expr<'a>) -> Option<(usize, &'a [Token])> {
        match expr.node {
            _ if !self.is_in_function() => None,
            Node::Call(path) if local(path).len() == 1 => {
                Some((self.function(&local(path)[0])?, &[]))
            }
            Node::Type(tokens) => Some((
                self.function(local(tokens).first()?)?,
                type_arguments(local(tokens))?,
            )),
            _ => None,
        }
    }

    pub fn callee(&self, expr: &Expr<'a>) -> Option<Callee<'a>> {
        let (index, arguments) = self.applied(expr)?;
        let mut named = Vec::new();
        self.mentions(arguments, &mut named);
        Some(Callee {
            name: self.functions[index].name,
            leads_back: self.leads_back(index),
            arguments,
            arguments_lead_back: named.iter().any(|&(other, _)| self.leads_back(other)),
        })
    }

    /// The kind of a parameter or of a call within the block, and `Any` for all else.
    pub fn declared_kind(&self, expr: &Expr) -> Kind {
        match (&expr.node, self.applied(expr)) {
            (_, Some((index, _))) => self.functions[index].kind,
            (Node::Type([name]), _) => self
                .parameter(name)
                .map_or(Kind::Any, |parameter| parameter.kind),
            _ => Kind::Any,
        }
    }

    /// The parameters that a call's arguments go to, if they are known.
    pub fn parameters_of(&self, call: &Expr<'a>) -> Result<&'a [Parameter<'a>]> {
        let Some((index, _)) = self.applied(call) else {
            return Ok(&[]);
        };
        let (
            Function {
                name, parameters, ..
            },
            count,
        ) = (&self.functions[index], call.operands.len());
        if count <= parameters.len()
            && parameters
                .get(count)
                .is_none_or(|next| !next.default.is_empty())
        {
            return Ok(parameters);
        }
        let mut names = String::new();
        for parameter in parameters {
            names += if names.is_empty() { "" } else { ", " };
            names += parameter.name.text();
        }
        let plural = if count == 1 { "" } else { "s" };
        Err(Error::at(
            call.token,
            format!(
                "expected `{}({names})`, found {count} argument{plural}",
                name.text()
            ),
        ))
    }

    /// Adds each function of the block that `tokens` name, and where.
    pub fn mentions(&self, tokens: &[Token], found: &mut Vec<(usize, TokenId)>) {
        for (index, token) in tokens.iter().enumerate() {
            let is_member = matches!(&tokens[..index], [.., before, Token { shape: Shape::Punct(':', true), .. }, _]
                if before.last_word() != Some("self"));
            match (&token.shape, self.function(token)) {
                (Shape::Group(_, contents), _) => self.mentions(contents, found),
                (_, Some(callee)) if !is_member => found.push((callee, token.id)),
                _ => {}
            }
        }
    }
}
