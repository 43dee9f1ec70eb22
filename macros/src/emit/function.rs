//! The items of `type_fn!`: for each function an alias, a hidden struct, and impls on that.

use std::mem::take;

use super::scope::{Signature, text};
use super::{Emitter, Piece};
use crate::error::{Error, Result};
use crate::kind::Kind;
use crate::syntax::function::{self, Function};
use crate::syntax::{Expr, Node, Preamble, Shape, Token, TokenId};

/// For each function, where it names each other one.
type Calls = Vec<Vec<(usize, TokenId)>>;

/// Whether a chain of one or more calls leads from `from` to `to`.
fn reaches(calls: &Calls, from: usize, to: usize) -> bool {
    let (mut seen, mut open) = (vec![false; calls.len()], vec![from]);
    while let Some(caller) = open.pop() {
        for &(callee, _) in &calls[caller] {
            if !seen[callee] {
                seen[callee] = true;
                open.push(callee);
            }
        }
    }
    seen[to]
}

impl Emitter {
    pub(super) fn functions(&mut self, input: &[Token]) -> Result<()> {
        let mut functions = Vec::new();
        function::parse(input, &mut functions)?;
        for function in &functions {
            self.scope.signatures.push(Signature::of(function));
        }
        let (mut bodies, mut calls, mut certain) = (Vec::new(), Calls::new(), Calls::new());
        for (index, function) in functions.iter().enumerate() {
            self.scope.current = index;
            bodies.push(function.body()?);
            calls.push(Vec::new());
            certain.push(Vec::new());
            self.mentions(function.body_tokens(), &mut calls[index]);
            self.certain_calls(&bodies[index], &mut certain[index]);
        }
        for (index, function) in functions.iter().enumerate() {
            for &(callee, token) in &certain[index] {
                if reaches(&certain, callee, index) {
                    let name = text(function.name);
                    let message = format!(
                        "`{name}` never ends, because it always leads back to itself; \
                         put this call in a branch of an `if`"
                    );
                    return Err(Error::at(token, message));
                }
            }
            let mut is_exposed = function.is_exposed();
            for (other, caller) in functions.iter().enumerate() {
                self.scope.signatures[other].leads_back = reaches(&calls, other, index);
                is_exposed &=
                    !reaches(&calls, index, other) || caller.is_exposed() || caller.is_public();
            }
            for (other, caller) in functions.iter().enumerate() {
                is_exposed |= self.scope.signatures[other].leads_back && caller.is_public();
            }
            self.scope.current = index;
            self.function(function, &bodies[index], is_exposed)?;
        }
        Ok(())
    }

    /// Declares each name all the same, so that its uses add no errors.
    pub(super) fn invalid_functions(&mut self, input: &[Token], report: TokenId) {
        self.around("const _: () =", report, ";");
        let mut functions = Vec::new();
        drop(function::parse(input, &mut functions));
        for function in &functions {
            self.alias(function);
            self.code("$::__private::InvalidFunction<(");
            self.markers(function);
            self.around("),", report, ">;");
        }
    }

    fn function(&mut self, function: &Function, body: &Expr, is_exposed: bool) -> Result<()> {
        let before = take(&mut self.pieces);
        self.conditions(&function.preamble);
        self.code("impl<");
        for parameter in &function.parameters {
            self.user_type(parameter.bounded);
            self.code(",");
        }
        self.scope.header = take(&mut self.pieces);
        for parameter in &function.parameters {
            self.around("", parameter.name.id, ",");
        }
        (self.scope.names, self.scope.parts) = (take(&mut self.pieces), 0);
        self.pieces = before;

        self.alias(function);
        let kind = function.kind;
        self.lazily(body, kind, if kind.is_number() { Some(kind) } else { None })?;
        self.code(";");
        self.hidden_struct(function, is_exposed);
        let impls = take(&mut self.scope.impls);
        self.pieces.extend_from_slice(&impls);
        if kind != Kind::Any {
            // The path is looked up as any bound is, and its import counts as used.
            self.conditions(&function.preamble);
            self.code("const _: () = { trait _Kind: ");
            self.user_type(function.kind_path);
            self.code("{} };");
        }
        Ok(())
    }

    /// The alias, up to its `=`. A call that is a whole branch does not go through it.
    fn alias(&mut self, function: &Function) {
        self.pieces.push(Piece::At(function.name.id));
        self.originals(function.preamble.attributes);
        self.code("#[allow(dead_code, type_alias_bounds)]");
        self.originals(function.preamble.visibility);
        self.around("type", function.name.id, "<");
        for parameter in &function.parameters {
            self.user_type(parameter.bounded);
            self.user_type(parameter.default);
            self.code(",");
        }
        self.code("> =");
    }

    fn hidden_struct(&mut self, function: &Function, is_exposed: bool) {
        self.conditions(&function.preamble);
        self.code("#[doc(hidden)]");
        if is_exposed {
            self.code("pub ");
        } else {
            self.originals(function.preamble.visibility);
        }
        let name = text(function.name);
        self.code(&format!(
            "struct __{name}<const __PART: $::__private::Part, __Known,"
        ));
        for parameter in &function.parameters {
            self.around("", parameter.name.id, ": ?$::__private::Sized");
            self.user_type(parameter.default);
            self.code(",");
        }
        self.code(">($::__private::PhantomData<__Known>,");
        self.markers(function);
        self.code(");");
    }

    fn markers(&mut self, function: &Function) {
        for parameter in &function.parameters {
            self.around("$::__private::PhantomData<", parameter.name.id, ">,");
        }
    }

    /// The `cfg` attributes of an item, for the hidden items that go with it.
    pub(super) fn conditions(&mut self, preamble: &Preamble) {
        for token in preamble.attributes {
            if token.starts_with("cfg") {
                self.around("#", token.id, "");
            }
        }
    }

    /// Adds each function of the block that `tokens` name.
    fn mentions(&self, tokens: &[Token], found: &mut Vec<(usize, TokenId)>) {
        for (index, token) in tokens.iter().enumerate() {
            let is_member = matches!(&tokens[..index], [.., before, Token { shape: Shape::Punct(':', true), .. }, _]
                if before.last_word() != Some("self"));
            match (&token.shape, self.scope.function(token)) {
                (Shape::Group(_, contents), _) => self.mentions(contents, found),
                (_, Some(callee)) if !is_member => found.push((callee, token.id)),
                _ => {}
            }
        }
    }

    /// Adds the calls that `expr` makes whatever its conditions give.
    fn certain_calls(&self, expr: &Expr, found: &mut Vec<(usize, TokenId)>) {
        if let Node::Type(tokens) | Node::Call(tokens) = expr.node {
            self.mentions(tokens, found);
        }
        let count = if self.scope.is_lazy(expr) {
            1
        } else {
            expr.operands.len()
        };
        for operand in &expr.operands[..count] {
            self.certain_calls(operand, found);
        }
    }

    /// Whether `tokens` name a function that calls the current one.
    pub(super) fn leads_back(&self, tokens: &[Token]) -> bool {
        let (mut found, mut leads_back) = (Vec::new(), false);
        self.mentions(tokens, &mut found);
        for (callee, _) in found {
            leads_back |= self.scope.signatures[callee].leads_back;
        }
        leads_back
    }
}

impl Function<'_> {
    fn is_public(&self) -> bool {
        matches!(self.preamble.visibility, [only] if only.last_word() == Some("pub"))
    }

    /// Whether its struct can be `pub` although it is not. Like any private alias of a number, it
    /// may then stand in a public signature. The impls of a `pub` struct must name nothing private.
    fn is_exposed(&self) -> bool {
        let mut is_plain = self.kind != Kind::Any && !has_projection(self.body_tokens());
        for parameter in &self.parameters {
            is_plain &= parameter.kind != Kind::Any;
        }
        is_plain
    }
}

fn has_projection(tokens: &[Token]) -> bool {
    let mut found = false;
    for token in tokens {
        found |= match &token.shape {
            Shape::Group(_, contents) => has_projection(contents),
            _ => token.starts_with("as"),
        };
    }
    found
}
