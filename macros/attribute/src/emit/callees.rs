//! Reaches the translation of each function that an item's formulas call.
//!
//! A function that lacks the attribute has no type of its name. A glob import then supplies one, so that
//! the error can be ours.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::spanned::Spanned;

use crate::formula::Callee;
use crate::tokens::{Code, generated};

#[derive(Default)]
pub struct Callees {
    /// The start of each imported name, or `None` where no item may be written beside this one.
    prefix: Option<String>,
    paths: Vec<Code>,
}

impl Callees {
    pub fn new<'a>(prefix: Option<String>, callees: impl IntoIterator<Item = &'a Callee>) -> Self {
        let mut paths = Vec::new();
        for callee in callees {
            if prefix.is_some() && !paths.contains(&callee.path) {
                paths.push(callee.path.clone());
            }
        }
        Self { prefix, paths }
    }

    pub fn name(&self, callee: &Callee, span: Span) -> TokenStream {
        match (
            &self.prefix,
            self.paths.iter().position(|path| *path == callee.path),
        ) {
            (Some(prefix), Some(index)) => {
                format_ident!("{prefix}Callee{index}", span = span).into_token_stream()
            }
            _ => callee.path.to_token_stream(),
        }
    }

    pub fn imports(&self, fallback: fn(&Code) -> TokenStream) -> Vec<TokenStream> {
        let Some(prefix) = self.prefix.as_ref().filter(|_| !self.paths.is_empty()) else {
            return Vec::new();
        };
        let names = Vec::from_iter(
            (0..self.paths.len()).map(|index| format_ident!("{prefix}Callee{index}")),
        );
        let module = format_ident!("{prefix}Callees");
        let fallbacks = self.paths.iter().map(fallback);
        let mut imports = Vec::from_iter(
            self.paths
                .iter()
                .zip(&names)
                .map(|(path, name)| quote!(use #path as #name;)),
        );
        imports.push(quote!(mod #module { #(pub type #names = #fallbacks;)* }));
        imports.push(quote!(use #module::*;));
        imports
    }
}

pub fn refusal(function: &Code) -> TokenStream {
    let name = function.to_token_stream().to_string().replace(' ', "");
    let message = format!(
        "a formula cannot call `{name}`; it must be a `const fn` from integers to an integer or `bool` that has \
         `#[const_exprs]`, with a body of `let`s and a formula, and recursion for any loop"
    );
    quote::quote_spanned!(generated(function.span())=> [(); ::core::panic!(#message)])
}
