//! Operands: literals, types, constants, calls and `if`.

use super::cursor::Cursor;
use super::{Bracket, Expr, Node, Shape};
use crate::error::{Error, Result};

const OPERAND: &str = "a number, a type or `{ CONST }`";

/// Words that cannot be part of a type's path.
const KEYWORDS: &[&str] = &[
    "_", "as", "const", "dyn", "else", "false", "fn", "for", "if", "impl", "in", "let", "loop",
    "match", "mut", "ref", "return", "true", "unsafe", "while",
];

impl<'a> Cursor<'a> {
    pub(super) fn operand(&mut self) -> Result<Expr<'a>> {
        match (self.shape(0), self.shape(1)) {
            (Some(Shape::Literal(text)), _) => {
                Expr::new(Node::Literal(text), self.advance(1), Vec::new())
            }
            (Some(Shape::Group(Bracket::Round | Bracket::Fragment, contents)), next)
                if !matches!(next, Some(Shape::Punct(':', true))) =>
            {
                self.enter(contents)?.whole()
            }
            (Some(Shape::Group(Bracket::Curly, contents)), _) => match contents.as_slice() {
                [] => Err(self.enter(contents)?.expected("a constant inside `{ }`")),
                // As a Rust expression, a long literal would overflow `i32`.
                [only] if matches!(only.shape, Shape::Literal(_)) => self.enter(contents)?.whole(),
                _ => Expr::new(Node::Constant(contents), self.advance(1), Vec::new()),
            },
            (Some(Shape::Word(word)), _) if word == "if" => self.conditional(),
            (Some(Shape::Word(name)), Some(Shape::Group(Bracket::Round, contents))) => {
                let token = self.advance(1);
                let arguments = self.enter(contents)?.list()?;
                Expr::new(Node::Operation(name), token, arguments)
            }
            _ => self.type_operand(),
        }
    }

    fn conditional(&mut self) -> Result<Expr<'a>> {
        let token = self.advance(1);
        let outer = std::mem::replace(&mut self.in_condition, true);
        let condition = self.nested(Self::expression)?;
        self.in_condition = outer;
        let then = self.branch()?;
        if !self.sees_word(0, "else") {
            return Err(self.expected("`else`"));
        }
        self.advance(1);
        let otherwise = if self.sees_word(0, "if") {
            self.nested(Self::conditional)?
        } else {
            self.branch()?
        };
        Expr::new(Node::If, token, vec![condition, then, otherwise])
    }

    fn branch(&mut self) -> Result<Expr<'a>> {
        let Some(Shape::Group(Bracket::Curly, contents)) = self.shape(0) else {
            return Err(self.expected("a branch in `{ }`"));
        };
        let mut inside = self.enter(contents)?;
        inside.in_condition = false;
        inside.whole()
    }

    /// Finds where a type ends. The compiler checks the rest of its syntax.
    fn type_operand(&mut self) -> Result<Expr<'a>> {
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
        if self.sees(0, "!") && matches!(self.shape(1), Some(Shape::Group(..))) {
            self.advance(2);
        } else if matches!(self.shape(0), Some(Shape::Group(Bracket::Round, _))) {
            let message = "expected an operator; a call to a `const fn` goes in braces, \
                           as in `{ size_of::<T>() }`";
            return Err(self.error(message.to_owned()));
        }
        let tokens = &self.tokens[start..self.position];
        Expr::new(Node::Type(tokens), tokens[0].id, Vec::new())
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

    /// Tells the `<` of `Sum<A, B>` from those of `A < B`, `A <= B` and `A << B`.
    fn opens_type_arguments(&self) -> bool {
        if self.sees(0, "<<") {
            // Only `Alias<<T as Trait>::Name>` has an `as` directly inside the second `<`.
            return matches!(self.scan_angles(1), Some((_, true)));
        }
        if !self.in_condition {
            return !self.sees(0, "<=");
        }
        // In `A < B >> 1`, the `>` that would close the arguments starts a shift.
        matches!(self.scan_angles(0), Some((close, _)) if !self.sees(close, ">>"))
    }

    /// From the `<` that is `open` tokens ahead, finds the matching `>` unless something that no
    /// type holds comes first. Also tells whether an `as` stands directly between the two.
    fn scan_angles(&self, open: usize) -> Option<(usize, bool)> {
        let (mut depth, mut qualified) = (0, false);
        for ahead in open.. {
            match self.shape(ahead)? {
                Shape::Punct('<', _) => depth += 1,
                Shape::Punct('>', _) if depth == 1 => return Some((ahead, qualified)),
                Shape::Punct('>', _) => depth -= 1,
                Shape::Punct(':' | ',' | '!' | '\'', _) => {}
                Shape::Punct(..) => break,
                Shape::Word(word) if word == "else" => break,
                Shape::Word(word) if word == "as" && depth == 1 => qualified = true,
                _ => {}
            }
        }
        None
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
