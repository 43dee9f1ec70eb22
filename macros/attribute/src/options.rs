//! What stands in the attribute's parentheses.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::parse::{ParseStream, Parser};
use syn::{Error, Path, Result, Token};

pub struct Options {
    /// The path to `denary`.
    pub root: TokenStream,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            root: quote!(::denary),
        }
    }
}

fn root(input: ParseStream) -> Result<TokenStream> {
    input.parse::<Token![crate]>()?;
    input.parse::<Token![=]>()?;
    let path = input.parse::<Path>()?;
    input.parse::<Option<Token![,]>>()?;
    Ok(path.into_token_stream())
}

impl Options {
    pub fn parse(tokens: TokenStream) -> Result<Self> {
        if tokens.is_empty() {
            return Ok(Self::default());
        }
        let message = "expected `#[const_exprs]`, or `#[const_exprs(crate = path::to::denary)]`";
        match root.parse2(tokens.clone()) {
            Ok(root) => Ok(Self { root }),
            Err(_) => Err(Error::new_spanned(tokens, message)),
        }
    }
}
