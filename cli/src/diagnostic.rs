//! Rewrites one of the compiler's messages, in its JSON form.

use serde_json::{Value, json};

use crate::names::Names;
use crate::parameters::is_in_word;
use crate::types::{self, Edit};
use crate::{difference, rendered};

/// Errors about names, which quote the user's source.
const ABOUT_NAMES: [&str; 14] = [
    "E0107", "E0252", "E0254", "E0255", "E0405", "E0412", "E0422", "E0423", "E0425", "E0428",
    "E0432", "E0433", "E0603", "E0659",
];

/// Marks of the notes that only explain or produce what this program prints anyway.
const SUPERFLUOUS: [&str; 9] = [
    "denary::__private::proof::",
    "denary::array::exact::",
    "denary::array::tie::",
    "denary::checks::verdict::",
    "denary::formula::faults::",
    "denary::formula::requirement::",
    "denary::search::refusal::",
    "other types implement trait `denary::formula::",
    "digits read from left to right",
];

pub struct Rewriter<'a> {
    names: &'a Names,
    /// Whether a quoted name with no arguments is a type.
    trusts_lone_names: bool,
    /// What a mismatch expected and found: whole, or the parts that differ if the types are long.
    mismatch: Option<[String; 2]>,
    /// Each long type of a mismatch, whole and abridged.
    abridged: Vec<(String, String)>,
    /// Each suggested piece of code, before and after.
    pub suggestions: Vec<(String, String)>,
    /// The heading of each suggestion that has been removed.
    removed: Vec<String>,
}

fn is_superfluous(note: &str) -> bool {
    SUPERFLUOUS.iter().any(|mark| note.contains(mark))
}

/// Whether `note` suggests code that names denary's internals, even once its numbers are rewritten.
fn suggests_hidden_names(note: &Value) -> bool {
    let is_hidden_member = |word: &str| {
        let rest = ["Bool", "Complex", "Dec", "Int", "Nat", "Ratio", "Sci"]
            .iter()
            .find_map(|kind| word.strip_prefix(kind));
        rest.is_some_and(|rest| rest.starts_with(char::is_uppercase))
    };
    let spans = note["spans"].as_array().into_iter().flatten();
    spans
        .filter_map(|span| span["suggested_replacement"].as_str())
        .any(|code| {
            let binds_member = code.starts_with(['<', ','])
                && code.contains(" = ")
                && code
                    .split(|symbol| !is_in_word(symbol))
                    .any(is_hidden_member);
            binds_member || code.contains("::formula::")
        })
}

/// Whether the lines after this one are types.
pub fn heads_list(line: &str) -> bool {
    line.contains("the following other types implement")
}

/// Whether Cargo would leave this out, and count the messages itself.
pub fn is_summary(diagnostic: &Value) -> bool {
    let message = diagnostic["message"].as_str().unwrap_or_default();
    diagnostic["level"] != "failure-note"
        && diagnostic["spans"][0].is_null()
        && (message.starts_with("aborting due to") || message.ends_with(" emitted"))
}

/// The same for messages that differ only in which copy of a `{ CONST }` they are about.
pub fn identity(text: &str) -> String {
    let parts = text
        .split("{constant#")
        .map(|part| part.trim_start_matches(|symbol: char| symbol.is_ascii_digit()));
    parts.collect()
}

pub fn rewrite(diagnostic: &mut Value, names: &Names) {
    let code = diagnostic["code"]["code"].as_str().unwrap_or_default();
    let mut rewriter = Rewriter::new(
        names,
        code.starts_with("E0") && !ABOUT_NAMES.contains(&code),
    );
    let is_about_spelling = code == "E0308" && compares_formulas(diagnostic, names);
    let differing = rewriter.read_mismatch(diagnostic);
    rewriter.visit(diagnostic);
    if let Value::String(text) = &mut diagnostic["rendered"] {
        *text = rendered::rewrite(text, &rewriter);
    }
    if let Some([expected, found]) = differing {
        lead_with(
            diagnostic,
            &format!("expected `{expected}`, found `{found}`"),
        );
    }
    if is_about_spelling {
        add_help(
            diagnostic,
            "if the numbers are equal but spelled differently, cast with `denary::prove!`",
        );
    }
}

/// Whether a mismatch is between types with a formula on naturals in them.
fn compares_formulas(diagnostic: &Value, names: &Names) -> bool {
    let notes = diagnostic["children"].as_array().into_iter().flatten();
    let mut types = notes
        .filter_map(|note| expected_and_found(note["message"].as_str()?))
        .flatten();
    types.any(|text| text.contains("Nat>::Nat") && !types::edits(&text, names).is_empty())
}

fn add_help(diagnostic: &mut Value, help: &str) {
    if let Some(notes) = diagnostic["children"].as_array_mut() {
        notes.push(json!({ "message": help, "code": null, "level": "help", "spans": [], "children": [], "rendered": null }));
    }
    match &mut diagnostic["rendered"] {
        Value::String(text) if text.lines().count() > 1 => {
            *text = format!("{}\nhelp: {help}\n\n", text.trim_end())
        }
        _ => {}
    }
}

fn lead_with(diagnostic: &mut Value, difference: &str) {
    let old = diagnostic["message"]
        .as_str()
        .unwrap_or_default()
        .to_owned();
    let new = format!("{old}: {difference}");
    // The short format has the label on its one line already.
    match &mut diagnostic["rendered"] {
        Value::String(text) if text.lines().count() > 1 => *text = text.replacen(&old, &new, 1),
        _ => {}
    }
    diagnostic["message"] = new.into();
}

/// Whether `path` is that of a kind's hidden member, such as `denary::Nat::NatAdd`.
fn is_operation(path: &str) -> bool {
    matches!(Vec::from_iter(path.split("::"))[..], ["denary", kind, member] if member.starts_with(kind))
}

/// The two types, if `text` says what was expected and what was found.
fn expected_and_found(text: &str) -> Option<[String; 2]> {
    match Vec::from_iter(text.split('`'))[..] {
        [before, expected, between, found, ..]
            if before.trim().starts_with("expected")
                && between
                    .trim_start_matches([',', ' ', '\n'])
                    .starts_with("found") =>
        {
            Some([expected, found].map(str::to_owned))
        }
        _ => None,
    }
}

impl<'a> Rewriter<'a> {
    pub fn new(names: &'a Names, trusts_lone_names: bool) -> Self {
        Self {
            names,
            trusts_lone_names,
            mismatch: None,
            abridged: Vec::new(),
            suggestions: Vec::new(),
            removed: Vec::new(),
        }
    }

    /// Notes the types of a mismatch, and gives the parts that differ if they are long.
    fn read_mismatch(&mut self, diagnostic: &Value) -> Option<[String; 2]> {
        let pairs = |list: &str, field: &str| {
            let texts = diagnostic[list].as_array().into_iter().flatten();
            let texts = texts.filter_map(|item| item[field].as_str());
            Vec::from_iter(texts.filter_map(|text| expected_and_found(&self.text(text))))
        };
        let (notes, labels) = (pairs("children", "message"), pairs("spans", "label"));
        let mut differing = None;
        for pair in notes.iter().chain(&labels) {
            if let Some(difference) = difference::between([&pair[0], &pair[1]]) {
                self.abridged
                    .extend(pair.iter().cloned().zip(difference.abridged));
                differing = differing.or(Some(difference.parts));
            }
        }
        self.mismatch = differing.clone().or(notes.into_iter().next());
        differing
    }

    fn abridged(&self, quoted: &str) -> Option<&String> {
        let whole = types::apply(quoted, &types::edits(quoted, self.names));
        let found = self.abridged.iter().find(|(long, _)| *long == whole);
        found.map(|(_, short)| short)
    }

    fn visit(&mut self, diagnostic: &mut Value) {
        self.replace(diagnostic.get_mut("message"));
        for span in diagnostic
            .get_mut("spans")
            .and_then(Value::as_array_mut)
            .into_iter()
            .flatten()
        {
            self.replace(span.get_mut("label"));
            if let Some(Value::String(code)) = span.get_mut("suggested_replacement") {
                let shorter = types::apply(code, &types::edits_as_code(code, self.names));
                if shorter != *code {
                    self.suggestions
                        .push((std::mem::replace(code, shorter.clone()), shorter));
                }
            }
        }
        if let Some(Value::Array(notes)) = diagnostic.get_mut("children") {
            notes.retain(|note| !note["message"].as_str().is_some_and(is_superfluous));
            notes.iter_mut().for_each(|note| self.visit(note));
            let (hidden, kept): (Vec<_>, _) = std::mem::take(notes)
                .into_iter()
                .partition(suggests_hidden_names);
            *notes = kept;
            let headings = hidden.iter().filter_map(|note| note["message"].as_str());
            self.removed.extend(headings.map(str::to_owned));
        }
    }

    /// Whether the note that `line` starts is left out.
    pub fn drops(&self, line: &str) -> bool {
        is_superfluous(line) || self.removed.iter().any(|heading| line.contains(heading))
    }

    fn replace(&self, field: Option<&mut Value>) {
        if let Some(Value::String(text)) = field {
            *text = self.text(text);
        }
    }

    pub fn text(&self, text: &str) -> String {
        let start = text.find('\n').filter(|&end| heads_list(&text[..end]));
        let (heading, list) = text.split_at(start.unwrap_or(text.len()));
        let listed = list
            .split_inclusive('\n')
            .map(|line| types::apply(line, &self.listed_edits(line)));
        types::apply(heading, &self.edits(heading)) + &String::from_iter(listed)
    }

    /// The changes to a line under `heads_list`, which may be a type with no backticks.
    pub fn listed_edits(&self, line: &str) -> Vec<Edit> {
        if line.contains('`') {
            self.edits(line)
        } else {
            types::edits(line, self.names)
        }
    }

    /// The changes to what stands between backticks.
    pub fn edits(&self, text: &str) -> Vec<Edit> {
        let ticks: Vec<usize> = text.match_indices('`').map(|(place, _)| place).collect();
        let quotes: Vec<_> = ticks
            .chunks_exact(2)
            .map(|pair| pair[0] + 1..pair[1])
            .collect();
        // A label may name only the first parts that differ, such as two digits of longer numbers.
        if let (Some([expected, found]), [first, second]) = (&self.mismatch, &quotes[..]) {
            let is_label = text[..first.start].ends_with("expected `")
                && &text[first.end..second.start] == "`, found `";
            let is_replaced = |quoted: &str| {
                types::is_number_part(quoted, self.names) || self.abridged(quoted).is_some()
            };
            let quoted = || quotes.iter().map(|quote| &text[quote.clone()]);
            if is_label && (quoted().all(is_replaced) || quoted().any(is_operation)) {
                return vec![
                    (first.clone(), expected.clone()),
                    (second.clone(), found.clone()),
                ];
            }
        }
        let mut edits = Vec::new();
        // This label quotes neither length.
        if let Some(start) = text
            .find("expected an array with a size of")
            .filter(|_| quotes.is_empty())
        {
            for (place, lead) in text[start..].match_indices("a size of ") {
                let from = start + place + lead.len();
                let name = text[from..]
                    .split(|symbol| !is_in_word(symbol))
                    .next()
                    .unwrap_or_default();
                edits.extend(
                    self.names
                        .parameters
                        .formula(name)
                        .map(|formula| (from..from + name.len(), format!("`{formula}`"))),
                );
            }
        }
        for quote in quotes {
            let (start, quoted) = (quote.start, &text[quote]);
            // An assertion quotes its source, and has its values in decimal already.
            let is_source = text[start + quoted.len()..].starts_with("`, which is `");
            if let Some(short) = self.abridged(quoted) {
                edits.push((start..start + quoted.len(), short.clone()));
            } else if !is_source && (self.trusts_lone_names || quoted.contains('<')) {
                let found = types::edits(quoted, self.names).into_iter();
                edits.extend(
                    found.map(|(range, new)| (start + range.start..start + range.end, new)),
                );
            }
        }
        edits
    }
}
