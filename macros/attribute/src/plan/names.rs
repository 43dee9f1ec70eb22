//! Names for gained parameters, which must hide nothing that the item uses.

use std::collections::HashSet;

use proc_macro2::{Ident, TokenTree};
use syn::Item;

use crate::collect::is_marker;
use crate::formula::Formula;
use crate::syntax::is_standard_macro;
use crate::tokens::{flattened, is_symbol};

pub struct Names {
    /// Each word in the item, also in its format strings.
    used: HashSet<String>,
    /// Whether a glob import or a macro may bring in a name that the attribute cannot see.
    may_have_others: bool,
}

impl Names {
    pub fn of(item: &Item) -> Self {
        let trees = flattened(item);
        let mut names = Self {
            used: HashSet::new(),
            may_have_others: false,
        };
        for (index, tree) in trees.iter().enumerate() {
            let is_next = |ahead, symbol| is_symbol(trees.get(index + ahead), symbol);
            match tree {
                TokenTree::Ident(word) => {
                    let word = word.to_string();
                    let is_macro =
                        is_next(1, '!') && !is_next(2, '=') && word != "if" && !is_marker(&word);
                    names.may_have_others |= is_macro && !is_standard_macro(&word);
                    names.used.insert(word);
                }
                TokenTree::Literal(literal) => {
                    let text = literal.to_string();
                    let captured = text
                        .split('{')
                        .skip(1)
                        .filter_map(|rest| rest.split([':', '}']).next());
                    names.used.extend(captured.map(str::to_owned));
                }
                _ => names.may_have_others |= is_next(0, ':') && is_next(1, ':') && is_next(2, '*'),
            }
        }
        names
    }

    pub fn for_parameter(&self, formula: &Formula, is_taken: impl Fn(&str) -> bool) -> Ident {
        // `T_SIZE` could well be the name of a constant, and `T_SIZE_` could not.
        let first = formula.name() + if self.may_have_others { "_" } else { "" };
        let mut name = first.clone();
        let mut count = 1;
        while self.used.contains(&name) || is_taken(&name) {
            count += 1;
            name = format!("{first}_{count}");
        }
        Ident::new(&name, formula.span)
    }
}
