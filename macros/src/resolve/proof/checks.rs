//! What the compiler must confirm for a proof to stand.

use crate::error::TokenId;
use crate::resolve::{Form, Term};
use crate::syntax::Shape;

/// A call of an empty function in `denary`'s `proof::facts`, whose bounds do the confirming.
pub struct Check<'a> {
    pub token: TokenId,
    pub function: &'static str,
    pub arguments: Vec<Term<'a>>,
}

#[derive(Default)]
pub struct Checks<'a> {
    pub calls: Vec<Check<'a>>,
    /// Pairs of plain words that are taken for one type. They are many and all but never differ, so
    /// they share one call.
    pub repeated_words: [Vec<Term<'a>>; 2],
    /// The first type that was seen under each key.
    first: Vec<(String, Term<'a>)>,
}

fn is_word(term: &Term) -> bool {
    matches!(term.form, Form::Type([only], _) if matches!(only.shape, Shape::Word(_)))
}

impl<'a> Checks<'a> {
    pub fn call(&mut self, token: TokenId, function: &'static str, arguments: Vec<Term<'a>>) {
        self.calls.push(Check {
            token,
            function,
            arguments,
        });
    }

    pub fn same(&mut self, name: Term<'a>, meaning: Term<'a>) {
        self.call(name.token, "same", vec![name, meaning]);
    }

    pub fn first(&self, key: &str) -> Option<&Term<'a>> {
        let found = self.first.iter().find(|(known, _)| known == key);
        found.map(|(_, term)| term)
    }

    /// Ties `term` to every other type with this key, and tells whether it is the first.
    pub fn identify(&mut self, key: &str, term: &Term<'a>) -> bool {
        let Some(first) = self.first(key).cloned() else {
            self.first.push((key.to_owned(), term.clone()));
            return true;
        };
        if is_word(term) && is_word(&first) {
            self.repeated_words[0].push(term.clone());
            self.repeated_words[1].push(first);
        } else if term.token != first.token {
            self.same(term.clone(), first);
        }
        false
    }
}
