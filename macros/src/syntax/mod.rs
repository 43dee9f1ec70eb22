//! The expression language: its tokens, its tree and its parser.

mod cursor;
mod expression;
pub mod function;
mod input;
mod item;
pub mod literal;
mod operand;
#[cfg(feature = "prove")]
pub mod proof;
pub mod table;
#[cfg(test)]
mod tests;
mod types;

use crate::error::TokenId;
pub use crate::relation::Relation;
pub use input::{
    Assertion, Elements, parse_assertion, parse_condition, parse_elements, parse_number,
};
pub use item::Preamble;
pub use types::visible_bracket;

/// How deep brackets, unary operators, powers and `else if` may nest.
pub const MAX_NESTING: usize = 128;

pub fn too_deep() -> String {
    format!("this expression nests more than {MAX_NESTING} deep; name a part with a type alias")
}

pub struct Token {
    pub shape: Shape,
    pub id: TokenId,
}

pub enum Shape {
    Word(String),
    Literal(String),
    /// A symbol, and whether the next one touches it.
    Punct(char, bool),
    Group(Bracket, Vec<Token>),
}

impl Shape {
    pub fn is_group(&self, wanted: Bracket) -> bool {
        matches!(self, Self::Group(bracket, _) if *bracket == wanted)
    }
}

impl Token {
    /// The last word of a path, which may stand in invisible brackets.
    pub fn last_word(&self) -> Option<&str> {
        match &self.shape {
            Shape::Word(word) => Some(word.strip_prefix("r#").unwrap_or(word)),
            Shape::Group(Bracket::Fragment, contents) => contents.last()?.last_word(),
            _ => None,
        }
    }

    /// The name that this token is, or nothing.
    pub fn text(&self) -> &str {
        self.last_word().unwrap_or_default()
    }

    pub fn is_same_name(&self, other: &Self) -> bool {
        matches!(
            (&self.unwrapped().shape, &other.unwrapped().shape),
            (Shape::Word(_), Shape::Word(_))
        ) && self.last_word() == other.last_word()
    }

    /// The token itself, or the only one inside its invisible brackets.
    pub fn unwrapped(&self) -> &Self {
        match &self.shape {
            Shape::Group(Bracket::Fragment, contents) if contents.len() == 1 => {
                contents[0].unwrapped()
            }
            _ => self,
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Bracket {
    Round,
    Curly,
    Square,
    /// The invisible brackets around a `$ty` or `$expr`.
    Fragment,
}

pub struct Expr<'a> {
    pub node: Node<'a>,
    /// The token that an error about this expression points at.
    pub token: TokenId,
    /// The length of the longest path down to an operand.
    height: usize,
    pub operands: Vec<Expr<'a>>,
}

#[derive(Clone, Copy)]
pub enum Node<'a> {
    /// The text of a literal of any sort.
    Literal(&'a str),
    Type(&'a [Token]),
    /// `{ CONST }`, or a path such as `u32::MAX`.
    Constant(&'a [Token]),
    /// An arithmetic operator or a function.
    Operation(&'a str),
    /// The path of an alias, which its operands are passed to.
    Call(&'a [Token]),
    Comparison(Relation),
    Logic(Logic),
    /// Its operands are the condition and the two branches.
    If,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Logic {
    And,
    Or,
    Not,
    True,
    False,
}

/// The name of the macro, if `tokens` are a call of one.
pub fn macro_name(tokens: &[Token]) -> Option<&str> {
    match tokens {
        [
            ..,
            name,
            Token {
                shape: Shape::Punct('!', _),
                ..
            },
            Token {
                shape: Shape::Group(..),
                ..
            },
        ] => name.last_word(),
        _ => None,
    }
}

impl Expr<'_> {
    /// Whether this is a type or a call, whose kind only a declaration or the compiler can tell.
    pub fn is_opaque(&self) -> bool {
        matches!(self.node, Node::Type(_) | Node::Call(_))
    }

    pub fn is_imaginary_unit(&self) -> bool {
        matches!(self.node, Node::Type([Token { shape: Shape::Word(word), .. }]) if word == "i")
    }

    fn macro_name(&self) -> Option<&str> {
        match self.node {
            Node::Type(tokens) => macro_name(tokens),
            _ => None,
        }
    }
}
