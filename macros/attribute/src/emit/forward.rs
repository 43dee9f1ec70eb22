//! Turns a method into one that only calls the hidden method that took its body.

use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};
use syn::{Attribute, Block, FnArg, Generics, Signature, parse_quote};

use crate::syntax::{name_of, plain_name, types_and_consts};

/// The attributes of a method that must go with its body.
pub fn kept_attributes(attributes: &[Attribute]) -> Vec<Attribute> {
    let is_kept = |attribute: &&Attribute| {
        ["allow", "inline", "target_feature", "track_caller"]
            .iter()
            .any(|name| attribute.path().is_ident(name))
    };
    attributes.iter().filter(is_kept).cloned().collect()
}

/// Gives each input of `signature` a plain name, and returns a body that passes them to `callee`, with
/// the type and const parameters of `passed`.
pub fn forward(signature: &mut Signature, callee: TokenStream, passed: &Generics) -> Block {
    let mut inputs = Vec::new();
    for (index, input) in signature.inputs.iter_mut().enumerate() {
        inputs.push(match input {
            FnArg::Receiver(receiver) => {
                receiver.mutability = receiver.mutability.filter(|_| receiver.reference.is_some());
                receiver.self_token.to_token_stream()
            }
            FnArg::Typed(typed) => {
                let name = plain_name(&typed.pat)
                    .cloned()
                    .unwrap_or_else(|| format_ident!("argument{index}"));
                *typed.pat = parse_quote!(#name);
                name.into_token_stream()
            }
        });
    }
    let passed = types_and_consts(passed).map(name_of);
    let wait = signature.asyncness.map(|_| quote!(.await));
    let call = quote!(#callee::<#(#passed),*>(#(#inputs),*) #wait);
    match signature.unsafety {
        Some(_) => parse_quote!({ unsafe { #call } }),
        None => parse_quote!({ #call }),
    }
}
