//! `static_assert!` and `generic_assert!`.

use super::{Emitter, Piece, only};
use crate::error::{Error, Result};
use crate::syntax::{Expr, Node};

impl Emitter {
    /// The call that fails if the condition does; the wrapping macro puts it in a constant.
    pub(super) fn assertion(&mut self, name: &str, items: &[Expr], source: &str) -> Result<()> {
        let condition = only(&items[..items.len().min(1)], name, "A < B")?;
        let mut source = source.trim_end_matches([',', ' ', '\n']);
        self.code("$::__private::assert::<");
        self.condition(condition, None)?;
        self.code(">(");
        match items {
            [_, message] => {
                let text = string_literal(message)?;
                source = source.strip_suffix(text).unwrap_or(source);
                self.pieces.push(Piece::Original(message.token));
            }
            [_, _, extra, ..] => {
                let message = "expected nothing after the message, which takes no arguments";
                return Err(Error::at(extra.token, message.to_owned()));
            }
            _ => self.pieces.push(Piece::Text("assertion failed".to_owned())),
        }
        // The compiler wraps long input when it prints it.
        let source = source.trim_end_matches([',', ' ', '\n']);
        let source = String::from_iter(
            source
                .chars()
                .map(|symbol| if symbol == '\n' { ' ' } else { symbol }),
        );
        self.code(",");
        self.pieces.push(Piece::Text(source));
        self.code(", &[");
        self.with_values(condition)?;
        self.code("])");
        Ok(())
    }

    /// The condition again, with each side of each comparison replaced by its value.
    fn with_values(&mut self, expr: &Expr) -> Result<()> {
        let operator = match expr.node {
            Node::Comparison(operator) | Node::Logic(operator @ ("&&" | "||" | "!")) => operator,
            _ => {
                self.code("$::__private::truth::<");
                self.condition(expr, None)?;
                self.code(">(),");
                return Ok(());
            }
        };
        for (index, operand) in expr.operands.iter().enumerate() {
            if operator == "!" {
                self.words("!");
            } else if index == 1 {
                self.words(&format!(" {operator} "));
            }
            let bracketed = matches!(
                (operator, &operand.node),
                ("!", Node::Comparison(_) | Node::Logic(_)) | ("&&", Node::Logic("||"))
            );
            self.words(if bracketed { "(" } else { "" });
            if matches!(expr.node, Node::Logic(_)) {
                self.with_values(operand)?;
            } else {
                self.code("$::__private::value::<");
                self.compared(operand)?;
                self.code(">(),");
            }
            self.words(if bracketed { ")" } else { "" });
        }
        Ok(())
    }

    fn words(&mut self, text: &str) {
        if !text.is_empty() {
            self.code("$::__private::words(");
            self.pieces.push(Piece::Text(text.to_owned()));
            self.code("),");
        }
    }
}

fn string_literal<'a>(expr: &Expr<'a>) -> Result<&'a str> {
    match expr.node {
        Node::Literal(text) if text.starts_with(['"', 'r']) => Ok(text),
        _ => {
            let message = "expected a message in quotes after the comma";
            Err(Error::at(expr.token, message.to_owned()))
        }
    }
}
