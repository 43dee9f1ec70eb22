//! Output as a tree, in which each node closes the brackets that it opens.

use crate::error::TokenId;
use crate::syntax::{self, Bracket, Shape, Token};

#[derive(Clone)]
pub enum Code {
    /// Rust with its brackets paired, in which each `@` is the next of the holes and `$` is the path
    /// to `denary`.
    Template(&'static str, Vec<Code>),
    /// An item of `denary`, by its modules and its name.
    Item(&'static [&'static str], Box<Code>),
    /// A path with its arguments in `< >`.
    Generic(Box<Code>, Vec<Code>),
    Sequence(Vec<Code>),
    /// Each with a comma after it.
    Commas(Vec<Code>),
    Word(&'static str),
    Name(String),
    Integer(u128),
    /// A string literal.
    Text(String),
    /// A token of the input.
    Original(TokenId),
    /// The contents of a group of the input, untouched, between these brackets.
    Regrouped(TokenId, Bracket),
    /// Code whose errors point at this token.
    At(TokenId, Box<Code>),
}

/// `rust!("impl @ for @ {}", a, b)` is a `Code::Template`.
macro_rules! rust {
    ($template:literal $(, $hole:expr)* $(,)?) => {
        $crate::emit::Code::Template($template, Vec::from([$($hole),*]))
    };
}
pub(super) use rust;

pub const PRIVATE: &[&str] = &["__private"];

impl Code {
    pub const NOTHING: Self = Self::Sequence(Vec::new());

    pub fn item(modules: &'static [&'static str], name: &'static str) -> Self {
        Self::Item(modules, Box::new(Self::Word(name)))
    }

    pub fn of(self, arguments: Vec<Self>) -> Self {
        Self::Generic(Box::new(self), arguments)
    }

    pub fn at(self, token: TokenId) -> Self {
        Self::At(token, Box::new(self))
    }

    /// `Sum::<A, B>` also parses where a value belongs, so that mistake gets one plain error.
    pub fn with_turbofish(self) -> Self {
        match self {
            Self::Generic(path, arguments) => rust!("@::", *path).of(arguments),
            other => other,
        }
    }

    /// Tokens of the input. A fragment among them gets brackets if it needs them to stay whole.
    pub fn copy(tokens: &[Token]) -> Self {
        let mut copies = Vec::new();
        for token in tokens {
            let bracket = match &token.shape {
                Shape::Group(Bracket::Fragment, contents) => syntax::visible_bracket(contents),
                _ => None,
            };
            copies.push(match bracket {
                Some(bracket) => Self::Regrouped(token.id, bracket),
                None => Self::Original(token.id),
            });
        }
        Self::Sequence(copies)
    }

    /// Tokens of the input, just as they are.
    pub fn originals(tokens: &[Token]) -> Self {
        let mut copies = Vec::new();
        for token in tokens {
            copies.push(Self::Original(token.id));
        }
        Self::Sequence(copies)
    }
}
