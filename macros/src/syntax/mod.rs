//! The expression language: its tokens, its tree and its parser.

mod cursor;
mod expression;
pub mod function;
mod item;
pub mod literal;
mod operand;
pub mod table;
mod types;

pub use expression::parse_list;
pub use item::Preamble;
pub use types::visible_bracket;

/// How deep brackets, unary operators, powers and `else if` may nest.
pub const MAX_NESTING: usize = 128;

pub fn too_deep() -> String {
    format!("this expression nests more than {MAX_NESTING} deep; name a part with a type alias")
}

/// A token's place among those the compiler passed in.
pub type TokenId = usize;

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
            Shape::Word(word) => Some(word.trim_start_matches("r#")),
            Shape::Group(Bracket::Fragment, contents) => contents.last()?.last_word(),
            _ => None,
        }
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

pub enum Node<'a> {
    /// The text of a literal of any sort.
    Literal(&'a str),
    Type(&'a [Token]),
    /// `{ CONST }`.
    Constant,
    /// An arithmetic operator or a function.
    Operation(&'a str),
    /// The path of an alias, which its operands are passed to.
    Call(&'a [Token]),
    Comparison(&'static str),
    /// `&&`, `||`, `!`, `true` or `false`.
    Logic(&'static str),
    /// Its operands are the condition and the two branches.
    If,
}
