//! Parses the item that has the attribute, and rejects one that cannot have it.

use proc_macro2::{Span, TokenStream, TokenTree};
use syn::{Error, Item, Result};

use crate::fragments::bracketed;
use crate::syntax::attributes;
use crate::tokens::{flattened, is_symbol};

/// The error for nightly's const traits, which often go with `generic_const_exprs`.
fn const_trait(item: &TokenStream) -> Option<Error> {
    let trees = flattened(item);
    let is_word = |index: usize, word| matches!(trees.get(index), Some(TokenTree::Ident(name)) if name == word);
    let is_name = |index: usize| {
        matches!(trees.get(index), Some(TokenTree::Ident(_)))
            && !is_word(index, "fn")
            && !is_word(index, "unsafe")
    };
    let is_const_trait = |&index: &usize| {
        let before = index.wrapping_sub(1);
        let follows_generics = is_symbol(trees.get(before), '>')
            && is_name(index + 1)
            && !is_symbol(trees.get(index + 2), ':');
        is_word(index, "const")
            && (is_word(index + 1, "trait")
                || is_word(index + 1, "impl")
                || is_word(before, "impl")
                || follows_generics)
    };
    let index = (0..trees.len()).find(is_const_trait)?;
    let message = "`#[const_exprs]` does not support `const trait` or `impl const`, which stable Rust lacks; \
                   remove `const`, and make each constant that a formula reads a `#[type_const]`";
    Some(Error::new(trees[index].span(), message))
}

pub fn item(tokens: &TokenStream) -> Result<Item> {
    let mut item = match syn::parse2(bracketed(tokens.clone())) {
        Ok(item) => item,
        Err(error) => return Err(const_trait(tokens).unwrap_or(error)),
    };
    let is_in_a_file = matches!(&item, Item::Mod(module) if module.content.is_none());
    if is_in_a_file || attributes(&mut item).is_none() {
        let message = "`#[const_exprs]` goes on a function, impl, trait, struct, enum, type alias or inline module; \
                       for a member of an impl or a trait, put it on that";
        return Err(const_trait(tokens).unwrap_or_else(|| Error::new(Span::call_site(), message)));
    }
    Ok(item)
}
