//! The items of `type_fn!`.

use super::cursor::Cursor;
use super::operand::is_capital;
use super::{Bracket, Expr, Node, Preamble, Shape, Token};
use crate::error::{Error, Result};
use crate::kind::Kind;

pub struct Function<'a> {
    pub preamble: Preamble<'a>,
    pub name: &'a Token,
    pub parameters: Vec<Parameter<'a>>,
    pub kind: Kind,
    /// The path that names `kind`.
    pub kind_path: &'a [Token],
    /// What follows `where`, or nothing.
    pub predicates: &'a [Token],
    /// At the body's first token. A header stands even if its body is wrong.
    body: Cursor<'a>,
}

pub struct Parameter<'a> {
    pub name: &'a Token,
    pub kind: Kind,
    /// The name with its bounds.
    pub bounded: &'a [Token],
    /// `=` and a type, or nothing.
    pub default: &'a [Token],
}

pub fn parse(tokens: &[Token]) -> Result<Vec<Function<'_>>> {
    let mut functions = Vec::new();
    read(tokens, &mut functions)?;
    Ok(functions)
}

/// The functions before the first bad header.
pub fn good_headers(tokens: &[Token]) -> Vec<Function<'_>> {
    let mut functions = Vec::new();
    drop(read(tokens, &mut functions));
    functions
}

fn read<'a>(tokens: &'a [Token], functions: &mut Vec<Function<'a>>) -> Result<()> {
    let mut cursor = Cursor::new(tokens, false);
    while !cursor.at_end() {
        functions.push(cursor.function()?);
        cursor.require(";", "`;`")?;
    }
    Ok(())
}

impl<'a> Function<'a> {
    pub fn is_public(&self) -> bool {
        matches!(self.preamble.visibility, [only] if only.text() == "pub")
    }

    pub fn body_tokens(&self) -> &'a [Token] {
        &self.body.tokens[self.body.position..]
    }

    pub fn body(&self) -> Result<Expr<'a>> {
        self.body.clone().body()
    }
}

/// The tokens between the `<` and `>` of a type that is one name with its arguments.
pub fn type_arguments(tokens: &[Token]) -> Option<&[Token]> {
    let rest = tokens.get(1..)?;
    let length = Cursor::new(rest, false).type_arguments_length()?;
    if length == rest.len() {
        Some(&rest[1..length - 1])
    } else {
        None
    }
}

impl<'a> Cursor<'a> {
    fn function(&mut self) -> Result<Function<'a>> {
        let preamble = self.preamble();
        if !self.eat_word("type") {
            return Err(self.expected("a function, as in `type Double<N: Nat>: Nat = 2 * N;`"));
        }
        let (name, mut parameters) = (self.name("the function's name")?, Vec::new());
        if self.eat("<").is_some() {
            while self.eat(">").is_none() {
                parameters.push(self.parameter()?);
                if !self.sees(0, ">") {
                    self.require(",", "`,` or `>`")?;
                }
            }
        }
        let (mut kind, mut kind_path) = (Kind::Any, &self.tokens[..0]);
        if self.eat(":").is_some() {
            let start = self.clone();
            kind_path = self.until("=;+");
            kind = kind_of(kind_path);
            if kind == Kind::Any {
                let kinds = "`Nat`, `Int`, `Dec`, `Ratio`, `Complex`, `Sci`, `Bool` or `List`";
                return Err(start.expected(kinds));
            }
        }
        let mut predicates = self.predicates("=;", &mut parameters);
        self.require("=", "`=` and the function's body")?;
        let mut body = self.clone();
        self.until(";");
        (body.tokens, body.branches) = (&self.tokens[..self.position], kind);
        if predicates.is_empty() {
            predicates = self.predicates(";", &mut parameters);
        }
        Ok(Function {
            preamble,
            name,
            parameters,
            kind,
            kind_path,
            predicates,
            body,
        })
    }

    /// Steps over any `:` and bounds, and gives the lowest of `kind` and the kinds among them.
    fn bounds(&mut self, mut kind: Kind) -> Kind {
        let mut has_bound = self.eat(":").is_some();
        while has_bound {
            let bound = kind_of(self.until("+,>=;"));
            if bound != Kind::Any && (kind == Kind::Any || kind.includes(bound)) {
                kind = bound;
            }
            has_bound = self.eat("+").is_some();
        }
        kind
    }

    /// Steps over any `where` clause, up to one of `ends`, and notes the kinds that it declares.
    fn predicates(&mut self, ends: &str, parameters: &mut [Parameter]) -> &'a [Token] {
        if !self.eat_word("where") {
            return &[];
        }
        let mut clause = Cursor::new(self.until(ends), false);
        while let Some(first) = clause.tokens.get(clause.position) {
            for parameter in &mut *parameters {
                if parameter.name.is_same_name(first)
                    && clause.sees(1, ":")
                    && !clause.sees(1, "::")
                {
                    clause.advance(1);
                    parameter.kind = clause.bounds(parameter.kind);
                }
            }
            clause.until(",");
            clause.position += 1;
        }
        clause.tokens
    }

    fn parameter(&mut self) -> Result<Parameter<'a>> {
        if self.sees_word(0, "const") || self.sees(0, "'") {
            let message = "a function's parameters are types; pass a constant as `FromConst<N>`, \
                           and a reference as one type";
            return Err(self.error(message.to_owned()));
        }
        let start = self.position;
        let name = self.name("a parameter's name")?;
        let kind = self.bounds(Kind::Any);
        let bounded = &self.tokens[start..self.position];
        let default = self.until(if self.sees(0, "=") { ",>;" } else { ",>;:" });
        match default {
            [
                Token {
                    shape: Shape::Punct('=', _),
                    ..
                },
                ..,
            ]
            | [] => Ok(Parameter {
                name,
                kind,
                bounded,
                default,
            }),
            [first, ..] => Err(Error::at(first.id, "expected `:`, `,` or `>`".to_owned())),
        }
    }

    /// A function's body or a branch of an `if`, which uses up every token.
    pub(super) fn body(&mut self) -> Result<Expr<'a>> {
        self.in_condition = self.branches == Kind::Bool;
        if self.branches != Kind::Any {
            return self.whole();
        }
        let expr = match &self.tokens[self.position..] {
            [first, ..] if matches!(&first.shape, Shape::Word(word) if word == "if") => {
                self.conditional()?
            }
            tokens @ [first, ..] if self.type_length() == Some(tokens.len()) => {
                return Expr::new(Node::Type(tokens), first.id, Vec::new());
            }
            [.., name, last] if is_capital(name) && last.shape.is_group(Bracket::Round) => {
                self.type_operand()?
            }
            [] => return Err(self.expected("a type")),
            _ => {
                let message = "expected a type; a function that gives a number declares its kind, \
                               as in `type F<N: Nat>: Nat`";
                return Err(self.error(message.to_owned()));
            }
        };
        self.finish("`;`")?;
        Ok(expr)
    }
}

fn kind_of(path: &[Token]) -> Kind {
    path.last()
        .and_then(Token::last_word)
        .map_or(Kind::Any, Kind::of_trait)
}
