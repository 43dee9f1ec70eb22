//! What every item starts with: attributes, a visibility and a name.

use super::cursor::Cursor;
use super::{Bracket, Shape, Token};
use crate::error::Result;

pub struct Preamble<'a> {
    /// Each is two tokens: `#` and its brackets.
    pub attributes: &'a [Token],
    pub visibility: &'a [Token],
}

impl Token {
    pub fn starts_with(&self, wanted: &str) -> bool {
        match &self.shape {
            Shape::Word(word) => word == wanted,
            Shape::Group(_, contents) => !contents.is_empty() && contents[0].starts_with(wanted),
            _ => false,
        }
    }
}

impl<'a> Cursor<'a> {
    pub(super) fn preamble(&mut self) -> Preamble<'a> {
        let start = self.position;
        while self.sees(0, "#") && matches!(self.shape(1), Some(Shape::Group(Bracket::Square, _))) {
            self.position += 2;
        }
        let middle = self.position;
        match self.shape(0) {
            Some(Shape::Group(Bracket::Fragment, contents))
                if contents.is_empty() || contents[0].starts_with("pub") =>
            {
                self.position += 1;
            }
            _ if self.eat_word("pub") => {
                self.position += usize::from(matches!(
                    self.shape(0),
                    Some(Shape::Group(Bracket::Round, _))
                ));
            }
            _ => {}
        }
        Preamble {
            attributes: &self.tokens[start..middle],
            visibility: &self.tokens[middle..self.position],
        }
    }

    pub(super) fn name(&mut self, expected: &str) -> Result<&'a Token> {
        match self.tokens.get(self.position) {
            Some(token) if matches!(token.unwrapped().shape, Shape::Word(_)) => {
                self.position += 1;
                Ok(token)
            }
            _ => Err(self.expected(expected)),
        }
    }
}
