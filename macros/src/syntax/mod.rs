//! The expression language: its tokens, its tree and its parser.

mod cursor;
mod expression;
pub mod literal;
mod operand;

pub use expression::parse_list;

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
    /// The inside of `{ CONST }`.
    Constant(&'a [Token]),
    /// An arithmetic operator or a function.
    Operation(&'a str),
    Comparison(&'static str),
    /// `&&`, `||` or `!`.
    Logic(&'static str),
    /// Its operands are the condition and the two branches.
    If,
}
