//! What is known of the names inside one `type_fn!` block.

use super::{Arithmetic, Piece};
use crate::error::{Error, Result};
use crate::kind::Kind;
use crate::syntax::function::{Function, type_arguments};
use crate::syntax::{Expr, Node, Shape, Token, TokenId};

pub struct Signature {
    pub name: String,
    pub kind: Kind,
    pub parameters: Vec<(String, Kind)>,
    /// How many parameters have no default.
    required: usize,
    /// Whether it calls the function being emitted, directly or not.
    pub leads_back: bool,
}

#[derive(Default)]
pub struct Scope {
    pub signatures: Vec<Signature>,
    /// The rest describes the function being emitted.
    pub current: usize,
    /// Its `cfg` attributes, `impl<`, and its parameters with their bounds.
    pub header: Vec<Piece>,
    /// Its parameters, as arguments.
    pub names: Vec<Piece>,
    /// The calls whose results the current part takes as parameters.
    pub known: Vec<Known>,
    /// The `if`s that a stage has settled on the way to the current part, each with its branch.
    pub settled: Vec<(TokenId, usize)>,
    pub impls: Vec<Piece>,
    pub parts: u32,
    /// Whether a stage has gone on to a call.
    pub loops: bool,
}

pub struct Known {
    pub kind: Kind,
    /// Each place where the call is written.
    pub calls: Vec<TokenId>,
}

pub fn text(name: &Token) -> String {
    name.last_word().unwrap_or_default().to_owned()
}

impl Signature {
    pub fn of(function: &Function) -> Self {
        let (mut parameters, mut required) = (Vec::new(), 0);
        for parameter in &function.parameters {
            parameters.push((text(parameter.name), parameter.kind));
            required += usize::from(parameter.default.is_empty());
        }
        Self {
            name: text(function.name),
            kind: function.kind,
            parameters,
            required,
            leads_back: false,
        }
    }
}

/// A path without any `self::` before it.
fn local(path: &[Token]) -> &[Token] {
    match path {
        [first, _, _, rest @ ..] if first.last_word() == Some("self") => rest,
        _ => path,
    }
}

impl Scope {
    fn parameter(&self, name: &Token) -> Option<Kind> {
        let Shape::Word(_) = name.unwrapped().shape else {
            return None;
        };
        for (parameter, kind) in &self.signatures.get(self.current)?.parameters {
            if Some(parameter.as_str()) == name.last_word() {
                return Some(*kind);
            }
        }
        None
    }

    /// The index of the function with this name.
    pub fn function(&self, name: &Token) -> Option<usize> {
        if matches!(name.unwrapped().shape, Shape::Word(_)) && self.parameter(name).is_none() {
            for index in 0..self.signatures.len() {
                if Some(self.signatures[index].name.as_str()) == name.last_word() {
                    return Some(index);
                }
            }
        }
        None
    }

    /// The function of this block that `expr` applies, and its arguments if they are in `< >`.
    pub fn callee<'a>(&self, expr: &Expr<'a>) -> Option<(&Signature, &'a [Token])> {
        let (name, arguments) = match expr.node {
            Node::Call(path) if local(path).len() == 1 => (&local(path)[0], &path[..0]),
            Node::Type(tokens) if !self.signatures.is_empty() => {
                (local(tokens).first()?, type_arguments(local(tokens))?)
            }
            _ => return None,
        };
        Some((&self.signatures[self.function(name)?], arguments))
    }

    /// The kind of a parameter or of a call within the block, and `Any` for all else.
    pub fn kind_of(&self, expr: &Expr) -> Kind {
        match (&expr.node, self.callee(expr)) {
            (_, Some((callee, _))) => callee.kind,
            (Node::Type([name]), _) => self.parameter(name).unwrap_or(Kind::Any),
            _ => Kind::Any,
        }
    }

    pub fn check_kind(&self, expr: &Expr, wanted: Arithmetic) -> Result<()> {
        let (found, wanted) = (self.kind_of(expr), wanted.unwrap_or(Kind::Complex));
        if found == Kind::Any || wanted == Kind::Any || wanted.includes(found) {
            return Ok(());
        }
        let fix = match wanted {
            Kind::Bool if found.is_number() => "; compare it, as in `N != 0`",
            _ if wanted.is_number() && found.is_number() => {
                "; declare a kind that includes it, or convert it in a nested macro, as in `ratio!(floor(X))`"
            }
            _ => "",
        };
        let (found, wanted) = (found.trait_name(), wanted.trait_name());
        Err(Error::at(
            expr.token,
            format!("expected `{wanted}`, found `{found}`{fix}"),
        ))
    }

    /// The kinds that a call's arguments must have, as far as they are known.
    pub fn parameters_of(&self, call: &Expr) -> Result<Vec<Kind>> {
        let (mut kinds, mut names) = (Vec::new(), String::new());
        let Some((callee, _)) = self.callee(call) else {
            return Ok(kinds);
        };
        for (name, kind) in &callee.parameters {
            kinds.push(*kind);
            names = if names.is_empty() {
                name.clone()
            } else {
                format!("{names}, {name}")
            };
        }
        let count = call.operands.len();
        if count < callee.required || count > kinds.len() {
            let (name, plural) = (&callee.name, if count == 1 { "" } else { "s" });
            let message = format!("expected `{name}({names})`, found {count} argument{plural}");
            return Err(Error::at(call.token, message));
        }
        Ok(kinds)
    }

    /// The arithmetic for an argument or a side of a comparison. It widens to take in a parameter
    /// of a higher kind, and narrows to integers where they give the same result sooner.
    pub fn fitting(&self, expr: &Expr, arithmetic: Arithmetic) -> Arithmetic {
        if arithmetic != Some(Kind::Nat) && !self.signatures.is_empty() && self.is_integral(expr) {
            return Some(Kind::Int);
        }
        Some(self.widened(expr, arithmetic?))
    }

    fn is_integral(&self, expr: &Expr) -> bool {
        let mut is_integral = matches!(expr.node, Node::Operation("+" | "-" | "*" | "%"));
        for operand in &expr.operands {
            is_integral = is_integral && self.is_integral(operand);
        }
        is_integral || expr.is_integer_literal() || Kind::Int.includes(self.kind_of(expr))
    }

    fn widened(&self, expr: &Expr, mut kind: Kind) -> Kind {
        let operands = match expr.node {
            Node::Operation(_) => &expr.operands[..],
            Node::If => &expr.operands[1..],
            _ if self.kind_of(expr).includes(kind) => return self.kind_of(expr),
            _ => return kind,
        };
        for operand in operands {
            kind = self.widened(operand, kind);
        }
        kind
    }

    /// Whether this is a choice that must leave one side undone.
    pub fn is_lazy(&self, expr: &Expr) -> bool {
        !self.signatures.is_empty()
            && match expr.node {
                Node::If => true,
                Node::Logic("&&" | "||") => may_call(&expr.operands[1]),
                _ => false,
            }
    }

    /// The branch that is left of a settled `if`, or else `expr` itself.
    pub fn remaining<'a>(&self, expr: &'a Expr<'a>) -> &'a Expr<'a> {
        for &(token, branch) in &self.settled {
            if token == expr.token && matches!(expr.node, Node::If) {
                return self.remaining(&expr.operands[branch]);
            }
        }
        expr
    }

    pub fn known_index(&self, expr: &Expr) -> Option<usize> {
        for index in 0..self.known.len() {
            if self.known[index].calls.contains(&expr.token) && matches!(expr.node, Node::Call(_)) {
                return Some(index);
            }
        }
        None
    }
}

fn may_call(expr: &Expr) -> bool {
    let mut found = expr.is_opaque()
        && !matches!(
            expr.node,
            Node::Type([Token {
                shape: Shape::Word(_),
                ..
            }])
        );
    for operand in &expr.operands {
        found = found || may_call(operand);
    }
    found
}
