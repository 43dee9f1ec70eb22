//! A position in a run of tokens.

use super::{Bracket, MAX_NESTING, Shape, Token, TokenId, too_deep};
use crate::error::{Error, Result};
use crate::kind::Kind;

#[derive(Clone)]
pub struct Cursor<'a> {
    pub tokens: &'a [Token],
    pub position: usize,
    /// The group that holds `tokens`.
    pub group: Option<TokenId>,
    pub nesting: usize,
    /// Whether a `<` here may be a comparison.
    pub in_condition: bool,
    /// What the branches of an `if` here are: `Bool` for conditions, and `Any` for Rust's types.
    pub branches: Kind,
}

impl<'a> Cursor<'a> {
    pub fn new(tokens: &'a [Token], in_condition: bool) -> Self {
        Self {
            tokens,
            position: 0,
            group: None,
            nesting: 0,
            in_condition,
            branches: Kind::Nat,
        }
    }

    pub fn shape(&self, ahead: usize) -> Option<&'a Shape> {
        let place = self.position + ahead;
        if place < self.tokens.len() {
            Some(&self.tokens[place].shape)
        } else {
            None
        }
    }

    pub fn at_end(&self) -> bool {
        self.position >= self.tokens.len()
    }

    /// Steps over a token that the caller has seen.
    pub fn advance(&mut self, count: usize) -> TokenId {
        self.position += count;
        self.tokens[self.position - count].id
    }

    /// Whether the touching symbols of `symbols` start `ahead` tokens from here.
    pub fn sees(&self, ahead: usize, symbols: &str) -> bool {
        // This crate is not optimised, and this runs several times for each token, so it uses no iterator.
        let (mut wanted, mut place) = (symbols.as_bytes(), self.position + ahead);
        while let [first, rest @ ..] = wanted {
            let is_there = place < self.tokens.len()
                && matches!(self.tokens[place].shape, Shape::Punct(symbol, touching) if symbol == *first as char && (touching || rest.is_empty()));
            if !is_there {
                return false;
            }
            (wanted, place) = (rest, place + 1);
        }
        true
    }

    pub fn eat(&mut self, symbols: &str) -> Option<TokenId> {
        self.sees(0, symbols).then(|| self.advance(symbols.len()))
    }

    pub fn sees_word(&self, ahead: usize, expected: &str) -> bool {
        matches!(self.shape(ahead), Some(Shape::Word(word)) if word == expected)
    }

    pub fn eat_word(&mut self, word: &str) -> bool {
        let found = self.sees_word(0, word);
        self.position += usize::from(found);
        found
    }

    /// Steps over the tokens before the first of the symbols in `ends` that is outside any `< >`,
    /// or before `where`.
    pub fn until(&mut self, ends: &str) -> &'a [Token] {
        let (start, mut depth) = (self.position, 0);
        while let Some(shape) = self.shape(0) {
            match *shape {
                Shape::Word(ref word) if word == "where" => break,
                Shape::Punct('-', true) if self.sees(0, "->") => self.position += 1,
                Shape::Punct(symbol, _)
                    if (depth == 0 || symbol == ';')
                        && ends.as_bytes().contains(&(symbol as u8)) =>
                {
                    break;
                }
                Shape::Punct('<', _) => depth += 1,
                Shape::Punct('>', _) if depth > 0 => depth -= 1,
                _ => {}
            }
            self.position += 1;
        }
        &self.tokens[start..self.position]
    }

    pub fn require(&mut self, symbols: &str, expected: &str) -> Result<TokenId> {
        self.eat(symbols).ok_or_else(|| self.expected(expected))
    }

    /// Steps over the group here, and gives a cursor at the start of its contents.
    pub fn enter(&mut self, contents: &'a [Token]) -> Result<Self> {
        let nesting = self.deeper()?;
        Ok(Self {
            tokens: contents,
            position: 0,
            group: Some(self.advance(1)),
            nesting,
            in_condition: self.in_condition,
            branches: self.branches,
        })
    }

    pub fn deeper(&self) -> Result<usize> {
        if self.nesting == MAX_NESTING {
            return Err(self.error(too_deep()));
        }
        Ok(self.nesting + 1)
    }

    pub fn finish(&self, expected: &str) -> Result<()> {
        if self.at_end() {
            Ok(())
        } else {
            Err(self.expected(expected))
        }
    }

    /// An error at the next token, or at the last one if there is no next.
    pub fn error(&self, message: String) -> Error {
        let token = self.tokens.get(self.position).or(self.tokens.last());
        let token = token.map(|token| token.id).or(self.group);
        Error {
            message,
            token,
            last: None,
        }
    }

    pub fn expected(&self, what: &str) -> Error {
        let found = match self.shape(0) {
            None if self.tokens.is_empty() => ", found nothing".to_owned(),
            None => " after this".to_owned(),
            Some(Shape::Word(text) | Shape::Literal(text)) => format!(", found `{text}`"),
            Some(Shape::Punct(symbol, _)) => format!(", found `{symbol}`"),
            Some(Shape::Group(Bracket::Round, _)) => ", found `(`".to_owned(),
            Some(Shape::Group(Bracket::Curly, _)) => ", found `{`".to_owned(),
            Some(Shape::Group(Bracket::Square, _)) => ", found `[`".to_owned(),
            Some(Shape::Group(Bracket::Fragment, _)) => ", found a macro fragment".to_owned(),
        };
        self.error(format!("expected {what}{found}"))
    }
}
