//! Finds denary's types in the compiler's text, and spells them as a user would.

mod const_exprs;
mod formula;
mod number;
mod parse;
mod spelling;

use std::ops::Range;

use crate::names::Names;

/// A part of a text, and what replaces it. Edits come in order, and do not overlap.
pub type Edit = (Range<usize>, String);

/// What a piece of text stands for.
#[derive(Clone, Default)]
enum Meaning {
    #[default]
    Unknown,
    Digit(char),
    /// Its sign and digits. Zero has none.
    Integer(bool, String),
    /// Any other value, with the macro that makes it.
    Number(&'static str),
    List(Vec<String>),
    /// A type with no meaning of its own, by the last names of it and of its first argument.
    Named(String),
    /// An operation that holds its last operand, a count of places: its name, and that operand.
    ToPlaces(String, String),
    /// The negative of a generic number or list.
    Negation(Box<Term>),
    /// Holds a part of a user's function: its number, and the call.
    Part(String, String),
    /// A type of those that `#[const_exprs]` expands to, by its last name and its arguments.
    Formula(String, Vec<Term>),
}

#[derive(Clone, Default)]
struct Term {
    /// With its edits made.
    text: String,
    meaning: Meaning,
    /// That of its outermost operator, or zero if it has none.
    looseness: u8,
}

pub fn edits(text: &str, names: &Names) -> Vec<Edit> {
    parse::parse(text, names, false).map_or_else(Vec::new, |(_, edits)| edits)
}

/// Spells values as macro calls, and leaves formulas.
pub fn edits_as_code(text: &str, names: &Names) -> Vec<Edit> {
    parse::parse(text, names, true).map_or_else(Vec::new, |(_, edits)| edits)
}

pub fn is_number_part(text: &str, names: &Names) -> bool {
    let meaning = parse::parse(text, names, false).map(|(term, _)| term.meaning);
    matches!(
        meaning,
        Some(Meaning::Digit(_) | Meaning::Integer(..) | Meaning::Number(_) | Meaning::List(_))
    )
}

pub fn apply(text: &str, edits: &[Edit]) -> String {
    apply_within(text, 0..text.len(), edits)
}

fn apply_within(text: &str, whole: Range<usize>, edits: &[Edit]) -> String {
    let (mut edited, mut done) = (String::new(), whole.start);
    for (range, new) in edits {
        edited += &text[done..range.start];
        edited += new;
        done = range.end;
    }
    edited + &text[done..whole.end]
}
