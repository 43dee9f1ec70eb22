//! Keeps the fragments of a `macro_rules!` whole.
//!
//! The compiler ignores their invisible brackets once they have been through a proc macro, so `$e * 2`
//! with `1 + 1` would come back as 3.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use syn::parse::Parser;
use syn::{Expr, Lit, Pat, Type};

use crate::tokens::{generated, is_symbol, regrouped};

/// Whether the fragment would be read differently without its brackets. `next` is the token after it.
fn needs_brackets(fragment: &Group, next: Option<&TokenTree>) -> bool {
    use Expr::{Assign, Binary, Cast, Closure, Range, Reference, Struct, Unary};
    let tokens = || fragment.stream();
    // A const argument may be `-1`, and not `(-1)`. Only a `.` binds tighter than its sign.
    if syn::parse2::<Lit>(tokens()).is_ok() && !is_symbol(next, '.') {
        return false;
    }
    let is_operand = "+-*/%&|^<>=!".chars().any(|symbol| is_symbol(next, symbol))
        || matches!(next, Some(TokenTree::Ident(word)) if word == "as");
    match syn::parse2(tokens()) {
        Ok(Binary(_) | Cast(_) | Closure(_) | Range(_) | Reference(_) | Unary(_)) => true,
        // Alone, either may be a statement or a pattern.
        Ok(Assign(_) | Struct(_)) => is_operand,
        Ok(_) => false,
        Err(_) => match syn::parse2(tokens()) {
            Ok(Type::TraitObject(object)) => object.dyn_token.is_some() && object.bounds.len() > 1,
            Ok(Type::ImplTrait(opaque)) => opaque.bounds.len() > 1,
            _ => matches!(Pat::parse_multi.parse2(tokens()), Ok(Pat::Or(_))),
        },
    }
}

/// `tokens`, with parentheses around each fragment that needs them.
pub fn bracketed(tokens: TokenStream) -> TokenStream {
    let mut trees = tokens.into_iter().peekable();
    let mut done = Vec::new();
    while let Some(tree) = trees.next() {
        let TokenTree::Group(group) = &tree else {
            done.push(tree);
            continue;
        };
        let contents = bracketed(group.stream());
        done.push(
            if group.delimiter() == Delimiter::None && needs_brackets(group, trees.peek()) {
                let mut visible = Group::new(Delimiter::Parenthesis, contents);
                visible.set_span(generated(group.span()));
                visible.into()
            } else {
                regrouped(group, contents)
            },
        );
    }
    done.into_iter().collect()
}
