//! Turns a parsed expression into the Rust that makes the trait solver work it out.

mod assertion;
mod call;
mod condition;
mod fraction;
mod function;
mod literal;
mod scope;
mod stage;
mod table;
mod value;

use crate::error::{Error, Result};
use crate::kind::{self, Kind};
use crate::spelling::COUNTS;
use crate::syntax::{self, Bracket, Expr, Shape, Token, TokenId};

/// The most list elements that one alias takes.
const LONGEST_CHUNK: usize = 7;

#[derive(Clone)]
pub enum Piece {
    /// Words, integers, symbols and brackets. `$` stands for the path to `denary`.
    Code(String),
    /// A token of the input.
    Original(TokenId),
    /// The contents of a group of the input, untouched, between these brackets.
    Regrouped(TokenId, Bracket),
    /// A string literal.
    Text(String),
    /// Makes errors about the code that follows point at this token.
    At(TokenId),
}

/// The arithmetic of one kind, or with `None` the exact arithmetic of assertions.
type Arithmetic = Option<Kind>;

#[derive(Default)]
struct Emitter {
    pieces: Vec<Piece>,
    /// Empty outside `type_fn!`.
    scope: scope::Scope,
}

/// Expands a call to the macro `name`. `source` gives the input as its author spaced it.
pub fn expand(name: &str, input: &[Token], source: &dyn Fn() -> String) -> Result<Vec<Piece>> {
    let mut emitter = Emitter::default();
    if name == "type_fn" {
        return emitter.functions(input).and(Ok(emitter.pieces));
    } else if name == "const_table" {
        return emitter.tables(input).and(Ok(emitter.pieces));
    }
    let is_condition = matches!(name, "cond" | "static_assert" | "generic_assert");
    let items = syntax::parse_list(input, is_condition)?;
    if let Some(&kind) = kind::ALL.iter().find(|kind| kind.name() == name) {
        emitter.result(only(&items, name, "1 + 2")?, kind)?;
    } else if name == "list" {
        emitter.list(&items)?;
    } else if name == "cond" {
        emitter.condition(only(&items, name, "A < B")?, None)?;
    } else {
        return emitter
            .assertion(name, &items, &source())
            .and(Ok(emitter.pieces));
    }
    emitter.add_turbofish();
    Ok(emitter.pieces)
}

/// The length of an `arr!`, from the attributes of each element. A `cfg` may remove one, so the
/// compiler counts those that have any.
pub fn count(elements: &[std::ops::Range<TokenId>]) -> Vec<Piece> {
    let mut emitter = Emitter::default();
    if elements.iter().all(|attributes| attributes.is_empty()) {
        emitter.integer(false, &elements.len().to_string());
        return emitter.pieces;
    }
    emitter.code("$::nat!({ <[()]>::len(&[");
    for attributes in elements {
        attributes
            .clone()
            .for_each(|id| emitter.around("#", id, ""));
        emitter.code("(),");
    }
    emitter.code("]) })");
    emitter.pieces
}

/// Expands a bad call to the macro `name`, given the block that reports it.
pub fn invalid(name: &str, input: &[Token], report: TokenId) -> Vec<Piece> {
    let mut emitter = Emitter::default();
    match name {
        "static_assert" | "generic_assert" => emitter.pieces.push(Piece::Original(report)),
        "const_table" => emitter.around("const _: () =", report, ";"),
        "type_fn" => emitter.invalid_functions(input, report),
        _ => emitter.around("$::__private::Invalid<", report, ">"),
    }
    emitter.pieces
}

fn only<'a>(items: &'a [Expr<'a>], name: &str, example: &str) -> Result<&'a Expr<'a>> {
    match items {
        [item] => Ok(item),
        [] => Err(Error {
            message: format!("expected an expression, as in `{name}!({example})`"),
            token: None,
        }),
        [_, extra, ..] => {
            let message = "expected one expression, found another after a comma; \
                           write a decimal point as `.` and group digits with `_`";
            Err(Error::at(extra.token, message.to_owned()))
        }
    }
}

impl Emitter {
    fn code(&mut self, code: &str) {
        match self.pieces.last_mut() {
            Some(Piece::Code(earlier)) => earlier.push_str(code),
            _ => self.pieces.push(Piece::Code(code.to_owned())),
        }
    }

    /// `Sum::<A, B>` also parses where a value belongs, so that mistake gets one plain error.
    fn add_turbofish(&mut self) {
        for piece in &mut self.pieces {
            if let Piece::Code(code) = piece {
                if let (Some(b'$'), Some(place)) = (code.bytes().next(), code.find('<')) {
                    code.insert_str(place, "::");
                }
                return;
            }
        }
    }

    /// Starts the arguments of a hidden alias of `kind`.
    fn open(&mut self, kind: Kind, alias: &str) {
        for part in ["$::__private::", kind.name(), "::", alias, "<"] {
            self.code(part);
        }
    }

    fn around(&mut self, before: &str, token: TokenId, after: &str) {
        self.code(before);
        self.pieces.push(Piece::Original(token));
        self.code(after);
    }

    fn originals(&mut self, tokens: &[Token]) {
        for token in tokens {
            self.pieces.push(Piece::Original(token.id));
        }
    }

    fn user_type(&mut self, tokens: &[Token]) {
        for token in tokens {
            let bracket = match &token.shape {
                Shape::Group(Bracket::Fragment, contents) => syntax::visible_bracket(contents),
                _ => None,
            };
            self.pieces.push(match bracket {
                Some(bracket) => Piece::Regrouped(token.id, bracket),
                None => Piece::Original(token.id),
            });
        }
    }

    fn list(&mut self, items: &[Expr]) -> Result<()> {
        if let Some(extra) = items.get(syntax::MAX_NESTING) {
            let message = format!("a list has at most {} numbers", syntax::MAX_NESTING);
            return Err(Error::at(extra.token, message));
        }
        // Clippy weighs a type by its nesting, so several elements share one alias.
        for chunk in items.chunks(LONGEST_CHUNK) {
            self.code(&format!("$::__private::ListOf{}<", COUNTS[chunk.len()]));
            for item in chunk {
                self.result(item, Kind::Ratio)?;
                self.code(",");
            }
        }
        if items.is_empty() {
            self.code("$::repr::ListEnd");
        }
        self.code(&">".repeat(items.len().div_ceil(LONGEST_CHUNK)));
        Ok(())
    }
}
