//! Operands: literals, types, constants, calls and `if`.

use super::cursor::Cursor;
use super::table::Integer;
use super::{Bracket, Expr, Logic, Node, Shape, Token};
use crate::error::{Error, Result};
use crate::kind::Kind;

const OPERAND: &str = "a number, a type or `{ CONST }`";

/// Words that cannot be part of a type's path.
const KEYWORDS: &[&str] = &[
    "_", "as", "const", "dyn", "else", "false", "fn", "for", "if", "impl", "in", "let", "loop",
    "match", "mut", "ref", "return", "true", "unsafe", "while",
];

/// These take two operands or more, grouped from the left.
const ASSOCIATIVE: &[&str] = &["gcd", "lcm", "max", "min"];

impl<'a> Cursor<'a> {
    pub(super) fn operand(&mut self) -> Result<Expr<'a>> {
        if let (Some(first), Some(Shape::Group(Bracket::Round, contents))) =
            (self.tokens.get(self.position), self.shape(1))
        {
            match &first.unwrapped().shape {
                Shape::Word(name) if name != "if" && !is_capital(first) => {
                    let token = self.advance(1);
                    let mut arguments = self.enter(contents)?.list()?;
                    while arguments.len() > 2 && ASSOCIATIVE.contains(&name.as_str()) {
                        let first_two = arguments.drain(..2).collect();
                        arguments.insert(0, Expr::new(Node::Operation(name), token, first_two)?);
                    }
                    return Expr::new(Node::Operation(name), token, arguments);
                }
                _ => {}
            }
        }
        match (self.shape(0), self.shape(1)) {
            (Some(Shape::Literal(text)), _) => {
                Expr::new(Node::Literal(text), self.advance(1), Vec::new())
            }
            (Some(Shape::Group(Bracket::Round | Bracket::Fragment, contents)), next)
                if !matches!(
                    next,
                    Some(Shape::Punct(':', true) | Shape::Group(Bracket::Round, _))
                ) && !self.sees_macro_call(1) =>
            {
                self.enter(contents)?.whole()
            }
            (Some(Shape::Group(Bracket::Curly, contents)), _) => match contents.as_slice() {
                [] => Err(self.enter(contents)?.expected("a constant inside `{ }`")),
                // As an untyped Rust expression, a long literal would overflow.
                [only] if is_number_literal(only) => self.enter(contents)?.whole(),
                _ => {
                    let block = &self.tokens[self.position..][..1];
                    Expr::new(Node::Constant(block), self.advance(1), Vec::new())
                }
            },
            (Some(Shape::Word(word)), _) if word == "if" => self.conditional(),
            (Some(Shape::Word(word)), _) if word == "true" || word == "false" => {
                let value = if word == "true" {
                    Logic::True
                } else {
                    Logic::False
                };
                Expr::new(Node::Logic(value), self.advance(1), Vec::new())
            }
            _ => self.type_operand(),
        }
    }

    pub(super) fn conditional(&mut self) -> Result<Expr<'a>> {
        let token = self.advance(1);
        let outer = (self.in_condition, self.branches);
        (self.in_condition, self.branches) = (true, Kind::Nat);
        let condition = self.nested(Self::expression)?;
        (self.in_condition, self.branches) = outer;
        let then = self.branch()?;
        if !self.eat_word("else") {
            return Err(self.expected("`else`"));
        }
        let otherwise = if self.sees_word(0, "if") {
            self.nested(Self::conditional)?
        } else {
            self.branch()?
        };
        Expr::new(Node::If, token, vec![condition, then, otherwise])
    }

    fn branch(&mut self) -> Result<Expr<'a>> {
        let block = self.tokens.get(self.position).map(Token::unwrapped);
        let Some(Shape::Group(Bracket::Curly, contents)) = block.map(|block| &block.shape) else {
            return Err(self.expected("a branch in `{ }`"));
        };
        let mut inside = self.enter(contents)?;
        inside.body()
    }

    /// Finds where a type ends. The compiler checks the rest of its syntax.
    pub(super) fn type_operand(&mut self) -> Result<Expr<'a>> {
        let start = self.position;
        if self.sees(0, "<") {
            self.angle_brackets()?;
            if !self.sees(0, "::") {
                return Err(self.expected("`::` and an associated type"));
            }
        } else if !self.sees(0, "::") {
            self.segment(OPERAND)?;
        }
        while self.eat("::").is_some() {
            if self.sees(0, "<") {
                self.angle_brackets()?;
            } else {
                self.segment("a name")?;
            }
        }
        if self.sees_macro_call(0) {
            self.advance(2);
        } else if let Some(Shape::Group(Bracket::Round, contents)) = self.shape(0) {
            let path = &self.tokens[start..self.position];
            let name = &path[path.len() - 1];
            if is_capital(name) {
                let arguments = self.enter(contents)?.arguments()?;
                return Expr::new(Node::Call(path), name.id, arguments);
            }
            let message = "expected an operator; a call to a `const fn` goes in braces, \
                           as in `{ size_of::<T>() }`";
            return Err(self.error(message.to_owned()));
        }
        let tokens = &self.tokens[start..self.position];
        let node = if is_primitives_constant(tokens) {
            Node::Constant(tokens)
        } else {
            Node::Type(tokens)
        };
        Expr::new(node, tokens[0].id, Vec::new())
    }

    /// An alias takes numbers, conditions, and types of any form.
    fn arguments(&mut self) -> Result<Vec<Expr<'a>>> {
        (self.in_condition, self.branches) = (true, Kind::Nat);
        let mut arguments = Vec::new();
        while !self.at_end() {
            let start = self.clone();
            arguments.push(match self.expression() {
                Ok(expr) if self.at_end() || self.sees(0, ",") => expr,
                outcome => match start.type_length() {
                    Some(length) => {
                        let tokens = &self.tokens[start.position..][..length];
                        self.position = start.position + length;
                        Expr::new(Node::Type(tokens), tokens[0].id, Vec::new())?
                    }
                    None => outcome?,
                },
            });
            if self.eat(",").is_none() {
                self.finish("an operator")?;
            }
        }
        Ok(arguments)
    }

    fn segment(&mut self, expected: &str) -> Result<()> {
        match self.shape(0) {
            Some(Shape::Word(word)) if !KEYWORDS.contains(&word.as_str()) => {}
            Some(Shape::Group(Bracket::Fragment, _)) => {}
            _ => return Err(self.expected(expected)),
        }
        self.advance(1);
        if self.sees(0, "<") && self.opens_type_arguments() {
            self.angle_brackets()?;
        }
        Ok(())
    }

    fn sees_macro_call(&self, ahead: usize) -> bool {
        self.sees(ahead, "!") && matches!(self.shape(ahead + 1), Some(Shape::Group(..)))
    }

    /// Tells the `<` of `Sum<A, B>` from those of `A < B`, `A <= B` and `A << B`.
    fn opens_type_arguments(&self) -> bool {
        if !self.in_condition && !self.sees(0, "<<") {
            return !self.sees(0, "<=");
        }
        let Some(length) = self.type_arguments_length() else {
            return false;
        };
        // In `A < B >> 1`, the `>` that would close the arguments starts a shift.
        let starts_shift = self.sees(length - 1, ">>") && !self.sees(0, "<<");
        let operand_follows =
            matches!(self.shape(length), Some(Shape::Word(_) | Shape::Literal(_)));
        !starts_shift && !operand_follows
    }

    fn angle_brackets(&mut self) -> Result<()> {
        let open = self.advance(1);
        let mut depth = 1;
        while depth > 0 {
            match self.shape(0) {
                None => {
                    let message = "expected a `>` to close this `<`; \
                                   a comparison belongs in `if` or `cond!`";
                    return Err(Error::at(open, message.to_owned()));
                }
                Some(Shape::Punct('<', _)) if depth == super::MAX_NESTING => {
                    return Err(self.error(super::too_deep()));
                }
                Some(Shape::Punct('<', _)) => depth += 1,
                Some(Shape::Punct('>', _)) => depth -= 1,
                Some(_) if self.sees(0, "->") => self.position += 1,
                Some(_) => {}
            }
            self.position += 1;
        }
        Ok(())
    }
}

/// Whether `path` is such as `u32::MAX` or `<usize>::BITS`.
fn is_primitives_constant(path: &[Token]) -> bool {
    let ([owner, _, _, name]
    | [
        Token {
            shape: Shape::Punct('<', _),
            ..
        },
        owner,
        _,
        _,
        _,
        name,
    ]) = path
    else {
        return false;
    };
    matches!(name.text(), "MIN" | "MAX" | "BITS") && Integer::named(owner.text()).is_some()
}

fn is_number_literal(token: &Token) -> bool {
    match &token.shape {
        Shape::Literal(text) => !text.starts_with("b'"),
        Shape::Group(Bracket::Fragment | Bracket::Round, contents) => {
            matches!(contents.as_slice(), [only] if is_number_literal(only))
        }
        _ => false,
    }
}

pub(super) fn is_capital(token: &Token) -> bool {
    matches!(token.last_word(), Some(word) if word.starts_with(char::is_uppercase))
}
