//! The const parameters that `#[const_exprs]` adds, such as `N_PLUS_1`, and the formulas that they carry.
//!
//! The compiler knows only the names, so each formula in the source is named here as the attribute names it.

use std::collections::HashMap;

/// Each stands before any that it starts with.
const WORDS: &str = "<< SHL >> SHR <= LE >= GE == EQ != NE && AND || OR + PLUS - MINUS * TIMES / DIV % REM \
                     & BITAND | BITOR ^ XOR ! NOT < LT > GT";
const LONGEST: usize = 200;

/// A name has no formula if two share it, or if the source has the name itself.
#[derive(Default)]
pub struct Parameters(HashMap<String, Option<String>>);

pub fn is_in_word(symbol: char) -> bool {
    symbol.is_alphanumeric() || symbol == '_'
}

/// The text before the bracket that closes the one around `rest`.
fn enclosed(rest: &str) -> Option<&str> {
    let mut depth = 0;
    let (end, _) = rest.char_indices().take(LONGEST).find(|(_, symbol)| {
        depth += i32::from("([{".contains(*symbol)) - i32::from(")]}".contains(*symbol));
        depth < 0
    })?;
    Some(rest[..end].trim())
}

fn name(formula: &str) -> String {
    let table = Vec::from_iter(WORDS.split(' '));
    let (mut rest, mut words, mut open) = (formula, Vec::new(), 0);
    while let Some(first) = rest.chars().next() {
        let mut length = rest
            .find(|symbol| !is_in_word(symbol))
            .unwrap_or(rest.len());
        if length > 0 {
            words.push(rest[..length].to_uppercase());
        } else if rest.starts_with("::<") || first == '<' && words.is_empty() {
            (open, length) = (open + 1, if first == '<' { 1 } else { 3 });
        } else if first == '>' && open > 0 {
            open -= 1;
        } else if let Some(row) = table.chunks(2).find(|row| rest.starts_with(row[0])) {
            words.push(row[1].to_owned());
            length = row[0].len();
        }
        rest = &rest[length.max(first.len_utf8())..];
    }
    let starts_with_digit = words
        .first()
        .is_some_and(|word| word.starts_with(char::is_numeric));
    format!(
        "{}{}",
        if starts_with_digit { "_" } else { "" },
        words.join("_")
    )
}

impl Parameters {
    pub fn add(&mut self, source: &str) {
        for word in source
            .split(|symbol| !is_in_word(symbol))
            .filter(|word| word.contains('_'))
        {
            self.0.insert(word.to_owned(), None);
        }
        let places = source
            .match_indices([';', '{'])
            .filter_map(|(place, _)| enclosed(&source[place + 1..]));
        for formula in places.filter(|formula| !formula.chars().all(is_in_word)) {
            let formula = Vec::from_iter(formula.split_whitespace()).join(" ");
            let known = self
                .0
                .entry(name(&formula))
                .or_insert(Some(formula.clone()));
            known.take_if(|known| known.replace(' ', "") != formula.replace(' ', ""));
        }
    }

    pub fn formula(&self, name: &str) -> Option<&str> {
        // Beside a macro or a glob import, the attribute ends a name with `_`.
        let name = name
            .strip_suffix('_')
            .filter(|_| !self.0.contains_key(name))
            .unwrap_or(name);
        self.0.get(name).filter(|_| name.contains('_'))?.as_deref()
    }
}
