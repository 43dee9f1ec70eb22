//! Names for gained parameters, which must hide nothing that the item uses.

use std::collections::HashSet;

use proc_macro2::{Ident, TokenTree};
use syn::Item;

use crate::formula::Formula;
use crate::tokens::flattened;

/// Every name in an item.
pub struct Names(HashSet<String>);

impl Names {
    pub fn of(item: &Item) -> Self {
        let words = flattened(item)
            .into_iter()
            .filter(|tree| matches!(tree, TokenTree::Ident(_)));
        Self(words.map(|word| word.to_string()).collect())
    }

    pub fn for_parameter(&self, formula: &Formula, is_taken: impl Fn(&str) -> bool) -> Ident {
        let first = formula.name();
        let mut name = first.clone();
        let mut count = 1;
        while self.0.contains(&name) || is_taken(&name) {
            count += 1;
            name = format!("{first}_{count}");
        }
        Ident::new(&name, formula.span)
    }
}
