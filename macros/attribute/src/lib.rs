//! The attribute `#[const_exprs]`. Depend on `denary` instead: this crate is one of its internals.
//!
//! `formula` reads a Rust expression and spells it as a type. `items` finds the formulas of an item,
//! and gives it the parameters and bounds that carry them. Neither does any arithmetic.

#![forbid(unsafe_code)]

mod formula;
mod fragments;
#[cfg(test)]
mod fuzz;
mod items;
mod tokens;

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::parse::{ParseStream, Parser};
use syn::{Error, Path, Result, Token};

#[proc_macro_attribute]
pub fn const_exprs(
    options: proc_macro::TokenStream,
    item: proc_macro::TokenStream,
) -> proc_macro::TokenStream {
    expand(options.into(), item.into()).into()
}

/// The path to `denary`.
fn root(options: ParseStream) -> Result<TokenStream> {
    let path = |options: ParseStream| {
        options.parse::<Token![crate]>()?;
        options.parse::<Token![=]>()?;
        let path = options.parse::<Path>()?;
        options.parse::<Option<Token![,]>>()?;
        options
            .parse::<syn::parse::Nothing>()
            .map(|_| path.into_token_stream())
    };
    if options.is_empty() {
        Ok(quote!(::denary))
    } else {
        path(options)
    }
}

fn expand(options: TokenStream, item: TokenStream) -> TokenStream {
    let (root, mut expansion) = match root.parse2(options.clone()) {
        Ok(root) => (root, TokenStream::new()),
        Err(_) => {
            let message =
                "expected `#[const_exprs]`, or `#[const_exprs(crate = path::to::denary)]`";
            (
                quote!(::denary),
                Error::new_spanned(options, message).into_compile_error(),
            )
        }
    };
    expansion.extend(match syn::parse2(fragments::bracketed(item.clone())) {
        Ok(parsed) => items::marked(parsed, &root),
        Err(error) => TokenStream::from_iter([error.into_compile_error(), item]),
    });
    expansion
}
