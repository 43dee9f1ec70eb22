//! Numbers each place in the syntax tree, so that later passes can find it in any copy of the tree.
//!
//! The fourth place, `N + 1`, becomes `{ denary_place_3!(N + 1) }`. It still shows what it names.

use proc_macro2::{Ident, Span, TokenTree};
use quote::{ToTokens, format_ident};
use syn::{Expr, ExprMacro, Macro, MacroDelimiter, Stmt};

use crate::tokens::{block_of, flattened};

const PREFIX: &str = "denary_place_";

pub fn marked(index: usize, expr: &Expr) -> Expr {
    let mac = Macro {
        path: format_ident!("{PREFIX}{index}").into(),
        bang_token: Default::default(),
        delimiter: MacroDelimiter::Paren(Default::default()),
        tokens: expr.to_token_stream(),
    };
    let attrs = Vec::new();
    block_of(Expr::Macro(ExprMacro { attrs, mac }), Span::call_site())
}

fn index(name: &impl ToString) -> Option<usize> {
    name.to_string().strip_prefix(PREFIX)?.parse().ok()
}

pub fn is_marker(name: &str) -> bool {
    name.starts_with(PREFIX)
}

/// The number of the place that `expr` is, if it is one.
pub fn place_at(expr: &Expr) -> Option<usize> {
    let Expr::Block(block) = expr else {
        return None;
    };
    match &block.block.stmts[..] {
        [Stmt::Expr(Expr::Macro(call), None)] => index(call.mac.path.get_ident()?),
        _ => None,
    }
}

/// The numbers of the places in `tokens`, in the order in which they were collected.
pub fn places_in(tokens: impl ToTokens) -> Vec<usize> {
    let number = |tree: &TokenTree| match tree {
        TokenTree::Ident(name) => index(name),
        _ => None,
    };
    let mut numbers = Vec::from_iter(flattened(tokens).iter().filter_map(number));
    numbers.sort_unstable();
    numbers
}

/// The names in `tokens` that are not within a place.
pub fn names_outside_places(tokens: impl ToTokens) -> Vec<Ident> {
    let mut names = Vec::new();
    for tree in tokens.into_token_stream() {
        match tree {
            TokenTree::Ident(name) if index(&name).is_some() => break,
            TokenTree::Ident(name) => names.push(name),
            TokenTree::Group(group) => names.extend(names_outside_places(group.stream())),
            _ => {}
        }
    }
    names
}
