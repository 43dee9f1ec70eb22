//! Questions about plain tokens.

use std::hash::{DefaultHasher, Hash, Hasher};

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use quote::ToTokens;

/// A span that errors show at `place`, and that lints recognise as a macro's.
pub fn generated(place: Span) -> Span {
    Span::call_site().located_at(place)
}

/// Each token that is not a group, in order.
pub fn flattened(tokens: impl ToTokens) -> Vec<TokenTree> {
    fn add(tokens: TokenStream, all: &mut Vec<TokenTree>) {
        for tree in tokens {
            match tree {
                TokenTree::Group(group) => add(group.stream(), all),
                other => all.push(other),
            }
        }
    }
    let mut all = Vec::new();
    add(tokens.into_token_stream(), &mut all);
    all
}

pub fn is_symbol(tree: Option<&TokenTree>, symbol: char) -> bool {
    matches!(tree, Some(TokenTree::Punct(punct)) if punct.as_char() == symbol)
}

/// The names in `tokens`, except for fields, methods and the later segments of paths.
pub fn free_names(tokens: impl ToTokens) -> Vec<Ident> {
    let trees = flattened(tokens);
    let free = |(index, tree): (usize, &TokenTree)| {
        let TokenTree::Ident(name) = tree else {
            return None;
        };
        let follows = |back, symbol| is_symbol(trees.get(index.wrapping_sub(back)), symbol);
        let is_member = follows(1, ':') && follows(2, ':') || follows(1, '.') && !follows(2, '.');
        (!is_member).then(|| name.clone())
    };
    trees.iter().enumerate().filter_map(free).collect()
}

/// Whether `name` is among the `free_names` of `tokens`.
pub fn mention(tokens: impl ToTokens, name: &Ident) -> bool {
    free_names(tokens).contains(name)
}

pub fn mention_self(tokens: impl ToTokens) -> bool {
    free_names(tokens).iter().any(|name| name == "Self")
}

/// `tokens`, with `change` applied to each token that is not a group.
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

/// `{ contents }`. As a const argument, any other kind of expression would be given more braces.
pub fn block(contents: impl ToTokens, span: Span) -> syn::Expr {
    let contents = syn::Expr::Verbatim(contents.into_token_stream());
    block_of(contents, span)
}

pub fn block_of(value: syn::Expr, span: Span) -> syn::Expr {
    syn::Expr::Block(syn::ExprBlock {
        attrs: Vec::new(),
        label: None,
        block: syn::Block {
            brace_token: syn::token::Brace(span),
            stmts: vec![syn::Stmt::Expr(value, None)],
        },
    })
}

pub fn renamed(tokens: impl ToTokens, old: &str, new: &str) -> TokenStream {
    map(tokens, &|tree| match tree {
        TokenTree::Ident(word) if word == old => Ident::new(new, word.span()).into(),
        other => other,
    })
}

/// Code that only the compiler can interpret. Two are equal if their token trees are, whatever their spans.
#[derive(Clone)]
pub struct Code {
    tokens: TokenStream,
    atoms: Vec<Atom>,
}

#[derive(Clone, PartialEq)]
enum Atom {
    Word(String),
    Symbol(char),
    Open(Delimiter),
    Close,
}

impl Code {
    pub fn new(tokens: impl ToTokens) -> Self {
        fn add(tokens: TokenStream, atoms: &mut Vec<Atom>) {
            for tree in tokens {
                match tree {
                    TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
                        add(group.stream(), atoms)
                    }
                    TokenTree::Group(group) => {
                        atoms.push(Atom::Open(group.delimiter()));
                        add(group.stream(), atoms);
                        atoms.push(Atom::Close);
                    }
                    TokenTree::Punct(punct) => atoms.push(Atom::Symbol(punct.as_char())),
                    word => atoms.push(Atom::Word(word.to_string())),
                }
            }
        }
        let tokens = tokens.into_token_stream();
        let mut atoms = Vec::new();
        add(tokens.clone(), &mut atoms);
        Self { tokens, atoms }
    }

    pub fn is_word(&self, word: &str) -> bool {
        matches!(&self.atoms[..], [Atom::Word(only)] if only == word)
    }
}

impl PartialEq for Code {
    fn eq(&self, other: &Self) -> bool {
        self.atoms == other.atoms
    }
}

impl ToTokens for Code {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.tokens.to_tokens(tokens);
    }
}

/// `tokens`, with the chosen names as the attribute's own: lints pass them over, and no variable hides them.
pub fn out_of_reach(tokens: impl ToTokens, is_chosen: &dyn Fn(&Ident) -> bool) -> TokenStream {
    map(tokens, &|mut tree| {
        if matches!(&tree, TokenTree::Ident(name) if name != "$crate" && is_chosen(name)) {
            tree.set_span(tree.span().resolved_at(Span::mixed_site()));
        }
        tree
    })
}

/// A number for a hidden name, which differs between uses of the attribute and between places. A glob import could
/// otherwise bring in the same name from another module, and make both ambiguous.
pub fn unique_number(place: Span) -> u32 {
    let mut hasher = DefaultHasher::new();
    format!("{:?}", generated(place)).hash(&mut hasher);
    hasher.finish() as u32
}

/// `tokens`, where rustc's lints take each literal and bracket for a macro's. Names keep their meaning.
pub fn unlinted(tokens: TokenStream) -> TokenStream {
    let each = |tree| {
        let mut tree = match tree {
            TokenTree::Group(group) => regrouped(&group, unlinted(group.stream())),
            TokenTree::Literal(_) => tree,
            _ => return tree,
        };
        tree.set_span(generated(tree.span()));
        tree
    };
    tokens.into_iter().map(each).collect()
}
