//! Questions about plain tokens.

use proc_macro2::{Group, Ident, Span, TokenStream, TokenTree};
use quote::ToTokens;

/// A span that errors show at `place`, and that lints know for a macro's.
pub fn generated(place: Span) -> Span {
    Span::call_site().located_at(place)
}

/// Each token that is not a group, in order.
pub fn flattened(tokens: impl ToTokens) -> Vec<TokenTree> {
    let open = |tree| match tree {
        TokenTree::Group(group) => flattened(group.stream()),
        other => vec![other],
    };
    tokens
        .into_token_stream()
        .into_iter()
        .flat_map(open)
        .collect()
}

/// Whether `tokens` have `name`, other than as a field, a method or the later part of a path.
pub fn mention(tokens: impl ToTokens, name: &Ident) -> bool {
    let trees = flattened(tokens);
    let symbol = |index: Option<usize>| match trees.get(index?)? {
        TokenTree::Punct(punct) => Some(punct.as_char()),
        _ => None,
    };
    trees.iter().enumerate().any(|(index, tree)| {
        let before = [2, 1].map(|back| symbol(index.checked_sub(back)));
        let is_member =
            before == [Some(':'); 2] || before[1] == Some('.') && before[0] != Some('.');
        matches!(tree, TokenTree::Ident(word) if word == name) && !is_member
    })
}

pub fn self_type() -> Ident {
    Ident::new("Self", Span::call_site())
}

/// `tokens`, with each that is not a group changed.
pub fn map(tokens: impl ToTokens, change: &dyn Fn(TokenTree) -> TokenTree) -> TokenStream {
    let each = |tree| match tree {
        TokenTree::Group(group) => regrouped(&group, map(group.stream(), change)),
        other => change(other),
    };
    tokens.into_token_stream().into_iter().map(each).collect()
}

pub fn regrouped(group: &Group, contents: TokenStream) -> TokenTree {
    let mut new = Group::new(group.delimiter(), contents);
    new.set_span(group.span());
    new.into()
}

/// `tokens` are a block. As a const argument, plain tokens would be given more braces.
pub fn block(tokens: TokenStream) -> syn::Expr {
    syn::parse2(tokens.clone()).unwrap_or(syn::Expr::Verbatim(tokens))
}

pub fn renamed(tokens: impl ToTokens, old: &str, new: &str) -> TokenStream {
    map(tokens, &|tree| match tree {
        TokenTree::Ident(word) if word == old => Ident::new(new, word.span()).into(),
        other => other,
    })
}
