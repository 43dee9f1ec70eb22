//! The name of the parameter that carries a formula. Errors and rustdoc show it.
//!
//! `cargo denary` works the same names out from the source, to show the formulas in their place.

use proc_macro2::TokenTree;
use syn::Expr;

use crate::tokens::flattened;

/// Each stands before any that it starts with.
const WORDS: [(&str, &str); 19] = [
    ("<<", "SHL"),
    (">>", "SHR"),
    ("<=", "LE"),
    (">=", "GE"),
    ("==", "EQ"),
    ("!=", "NE"),
    ("&&", "AND"),
    ("||", "OR"),
    ("+", "PLUS"),
    ("-", "MINUS"),
    ("*", "TIMES"),
    ("/", "DIV"),
    ("%", "REM"),
    ("&", "BITAND"),
    ("|", "BITOR"),
    ("^", "XOR"),
    ("!", "NOT"),
    ("<", "LT"),
    (">", "GT"),
];

/// `A + B` is `A_PLUS_B`, and `2 * N` is `_2_TIMES_N`.
pub fn of(expr: &Expr) -> String {
    let text = String::from_iter(flattened(expr).iter().map(|tree| match tree {
        TokenTree::Punct(punct) if punct.spacing() == proc_macro2::Spacing::Joint => {
            punct.to_string()
        }
        other => format!("{other} "),
    }));
    let is_in_word = |symbol: char| symbol.is_ascii_alphanumeric() || symbol == '_';
    let (mut rest, mut words, mut open_arguments) = (text.as_str(), Vec::new(), 0);
    while let Some(first) = rest.chars().next() {
        let word = &rest[..rest
            .find(|symbol| !is_in_word(symbol))
            .unwrap_or(rest.len())];
        let mut length = word.len().max(first.len_utf8());
        match WORDS.iter().find(|(symbol, _)| rest.starts_with(symbol)) {
            _ if !word.is_empty() => words.push(word.to_uppercase()),
            _ if first == '>' && open_arguments > 0 => open_arguments -= 1,
            _ if first == '<'
                && (words.is_empty()
                    || text[..text.len() - rest.len()].trim_end().ends_with("::")) =>
            {
                open_arguments += 1
            }
            Some((symbol, word)) => {
                length = symbol.len();
                words.push((*word).to_owned());
            }
            None => {}
        }
        rest = &rest[length..];
    }
    let name = words.join("_");
    if name.starts_with(|first: char| first.is_ascii_uppercase()) {
        name
    } else {
        format!("_{name:_<1}")
    }
}
