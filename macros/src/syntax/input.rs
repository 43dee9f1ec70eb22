//! The whole input of each macro that takes expressions.

use super::cursor::Cursor;
use super::{Bracket, Expr, MAX_NESTING, Node, Shape, Token, literal};
use crate::error::{Error, Result};
use crate::spelling::size_of_digits;

pub struct Assertion<'a> {
    pub condition: Expr<'a>,
    /// The condition as its author spaced it.
    pub source: String,
    /// A string, a macro call, or nothing.
    pub message: &'a [Token],
}

/// The elements of a list, which come `copies` times over.
pub struct Elements<'a> {
    pub items: Vec<Expr<'a>>,
    pub copies: usize,
}

pub fn parse_number<'a>(tokens: &'a [Token], name: &str) -> Result<Expr<'a>> {
    only(Cursor::new(tokens, false).list()?, name, "1 + 2")
}

pub fn parse_condition<'a>(tokens: &'a [Token], name: &str) -> Result<Expr<'a>> {
    only(Cursor::new(tokens, true).list()?, name, "A < B")
}

fn only<'a>(mut items: Vec<Expr<'a>>, name: &str, example: &str) -> Result<Expr<'a>> {
    if let Some(extra) = items.get(1) {
        let message = "expected one expression, found another after a comma; \
                       write a decimal point as `.` and group digits with `_`";
        return Err(Error::at(extra.token, message.to_owned()));
    }
    items.pop().ok_or_else(|| Error {
        message: format!("expected an expression, as in `{name}!({example})`"),
        token: None,
        last: None,
    })
}

pub fn parse_elements(tokens: &[Token]) -> Result<Elements<'_>> {
    let too_long = |token| {
        Err(Error::at(
            token,
            format!("a list has at most {MAX_NESTING} numbers"),
        ))
    };
    let mut cursor = Cursor::new(tokens, false);
    let first = cursor.until(";");
    if cursor.eat(";").is_none() {
        let items = Cursor::new(tokens, false).list()?;
        return match items.get(MAX_NESTING) {
            Some(extra) => too_long(extra.token),
            None => Ok(Elements { items, copies: 1 }),
        };
    }
    let (item, count) = (parse_number(first, "list")?, cursor.whole()?);
    let digits = match count.node {
        Node::Literal(text) => literal::read(text)
            .ok()
            .filter(|number| number.is_natural()),
        _ => None,
    };
    let Some(number) = digits else {
        let message = "expected a whole literal after `;`, as in `list![0; 7]`";
        return Err(Error::at(count.token, message.to_owned()));
    };
    match size_of_digits(&number.digits) {
        Some(copies) if copies <= MAX_NESTING as u128 => Ok(Elements {
            items: vec![item],
            copies: copies as usize,
        }),
        _ => too_long(count.token),
    }
}

pub fn parse_assertion<'a>(tokens: &'a [Token], name: &str, source: &str) -> Result<Assertion<'a>> {
    let mut cursor = Cursor::new(tokens, true);
    let condition = if cursor.at_end() {
        only(Vec::new(), name, "A < B")?
    } else {
        cursor.expression()?
    };
    let after = &tokens[cursor.position..];
    if cursor.eat(",").is_none() {
        cursor.finish("an operator")?;
    }
    let rest = &tokens[cursor.position..];
    let message = match &cursor.list()?[..] {
        [] => rest,
        [
            Expr {
                node: Node::Literal(text),
                ..
            },
        ] if matches!(text.as_bytes(), [b'"' | b'r', ..]) => rest,
        [message] if message.macro_name().is_some() => rest,
        [other] => {
            let message = "expected a message in quotes after the comma";
            return Err(Error::at(other.token, message.to_owned()));
        }
        [_, extra, ..] => {
            let message = "expected nothing after the message, which takes no arguments";
            return Err(Error::at(extra.token, message.to_owned()));
        }
    };
    Ok(Assertion {
        condition,
        source: start_of(
            source,
            visible_length(source).saturating_sub(printed_length(after)),
        ),
        message,
    })
}

/// `text` up to its last of `count` visible characters, on one line: the compiler wraps long input.
fn start_of(text: &str, mut count: usize) -> String {
    let mut start = String::new();
    for symbol in text.chars() {
        if count == 0 {
            break;
        }
        count -= usize::from(!symbol.is_whitespace());
        start.push(if symbol == '\n' { ' ' } else { symbol });
    }
    start
}

fn visible_length(text: &str) -> usize {
    let mut length = 0;
    for symbol in text.chars() {
        length += usize::from(!symbol.is_whitespace());
    }
    length
}

/// The characters that `tokens` print as, but for white space.
fn printed_length(tokens: &[Token]) -> usize {
    let mut length = 0;
    for token in tokens {
        length += match &token.shape {
            Shape::Word(text) | Shape::Literal(text) => visible_length(text),
            Shape::Punct(..) => 1,
            Shape::Group(Bracket::Fragment, contents) => printed_length(contents),
            Shape::Group(_, contents) => 2 + printed_length(contents),
        };
    }
    length
}
