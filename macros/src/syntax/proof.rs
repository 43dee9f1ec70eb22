//! The input of `prove!`: a claim, and the facts after `where`.

use super::cursor::Cursor;
use super::input::parse_number;
use super::{Bracket, Expr, Node, Relation, Shape, Token, parse_condition};
use crate::error::{Error, Result, TokenId};

pub struct Proof<'a> {
    pub relation: Relation,
    pub sides: Vec<Expr<'a>>,
    /// The first and the last token of the claim.
    pub extent: (TokenId, TokenId),
    pub facts: Vec<Fact<'a>>,
}

pub struct Fact<'a> {
    pub subject: Expr<'a>,
    pub predicate: Predicate<'a>,
}

pub enum Predicate<'a> {
    Bounds(Vec<Bound<'a>>),
    /// The subject is an alias of this.
    Is(Expr<'a>),
}

pub struct Bound<'a> {
    pub name: &'a Token,
    pub limits: Vec<Expr<'a>>,
}

const FACT: &str = "a bound, as in `N: NonZero`, or an alias, as in `Frame<N> = N + 2`";

pub fn parse(tokens: &[Token]) -> Result<Proof<'_>> {
    let is_keyword = |token: &Token| matches!(&token.shape, Shape::Word(word) if word == "where");
    let (claim, clause) =
        tokens.split_at(tokens.iter().position(is_keyword).unwrap_or(tokens.len()));
    let expr = parse_condition(claim, "prove")?;
    let Node::Comparison(relation) = expr.node else {
        let message =
            "expected one comparison, as in `prove!(A + B == B + A)`; prove each claim by itself";
        return Err(Error::at(expr.token, message.to_owned()));
    };
    let (mut cursor, mut facts) = (Cursor::new(clause, true), Vec::new());
    cursor.eat_word("where");
    while !cursor.at_end() {
        facts.push(cursor.fact()?);
        if cursor.eat(",").is_none() {
            cursor.finish("`,`")?;
        }
    }
    let extent = (claim[0].id, claim[claim.len() - 1].id);
    Ok(Proof {
        relation,
        sides: expr.operands,
        extent,
        facts,
    })
}

/// The expression inside, if `tokens` are a call of `nat!`.
pub fn nested_natural(tokens: &[Token]) -> Option<Result<Expr<'_>>> {
    match (super::macro_name(tokens)?, &tokens.last()?.shape) {
        ("nat", Shape::Group(_, contents)) => Some(parse_number(contents, "nat")),
        _ => None,
    }
}

/// `tokens` as a person would space them.
pub fn text(tokens: &[Token]) -> String {
    let mut spaced = String::new();
    for token in tokens {
        let next = match &token.shape {
            Shape::Word(word) | Shape::Literal(word) => word.clone(),
            Shape::Punct(',', _) => ", ".to_owned(),
            Shape::Punct(symbol, _) => symbol.to_string(),
            Shape::Group(Bracket::Round, contents) => format!("({})", text(contents)),
            Shape::Group(Bracket::Square, contents) => format!("[{}]", text(contents)),
            Shape::Group(Bracket::Curly, contents) => format!("{{ {} }}", text(contents)),
            Shape::Group(Bracket::Fragment, contents)
                if super::visible_bracket(contents).is_some() =>
            {
                format!("({})", text(contents))
            }
            Shape::Group(Bracket::Fragment, contents) => text(contents),
        };
        let is_in_word = |symbol: char| symbol.is_alphanumeric() || symbol == '_';
        if spaced.ends_with(is_in_word) && next.starts_with(is_in_word) {
            spaced.push(' ');
        }
        spaced += &next;
    }
    spaced
}

impl<'a> Cursor<'a> {
    fn fact(&mut self) -> Result<Fact<'a>> {
        let subject = self.expression()?;
        if matches!(subject.node, Node::Comparison(_) | Node::Logic(_)) {
            let message = format!("a fact is what the compiler can check: {FACT}");
            return Err(Error::at(subject.token, message));
        } else if self.eat("=").is_some() {
            return Ok(Fact {
                subject,
                predicate: Predicate::Is(self.expression()?),
            });
        }
        self.require(":", FACT)?;
        let mut bounds = vec![self.bound()?];
        while self.eat("+").is_some() {
            bounds.push(self.bound()?);
        }
        Ok(Fact {
            subject,
            predicate: Predicate::Bounds(bounds),
        })
    }

    fn bound(&mut self) -> Result<Bound<'a>> {
        if let Some(Shape::Group(Bracket::Fragment, contents)) = self.shape(0) {
            if contents.len() > 1 {
                let mut inside = self.enter(contents)?;
                let bound = inside.bound()?;
                return inside.finish("`+` or `,`").map(|()| bound);
            }
        }
        self.eat("::");
        let (mut name, mut limits) = (self.name("a bound, such as `NonZero`")?, Vec::new());
        while self.eat("::").is_some() {
            name = self.name("a name")?;
        }
        if self.eat("<").is_some() {
            while self.eat(">").is_none() {
                match self.until(",>") {
                    [] => return Err(self.expected("a limit, such as `nat!(8)`")),
                    limit => limits.push(parse_number(limit, "nat")?),
                }
                if !self.sees(0, ">") {
                    self.require(",", "`,` or `>`")?;
                }
            }
        }
        Ok(Bound { name, limits })
    }
}
