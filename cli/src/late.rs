//! Makes an error from evaluating a constant lead with the user's line.
//!
//! The compiler places such an error where the constant is written, and names the caller in notes
//! that follow as messages of their own.

use std::path::Path;

use serde_json::Value;

const MOVED: &str = "the check that failed is here";

/// Cargo gives the compiler relative paths for the workspace's own files only.
fn is_users(diagnostic: &Value, folder: &Path) -> bool {
    let Some(mut span) = primary_span(diagnostic) else {
        return false;
    };
    while span["expansion"].is_object() {
        span = &span["expansion"]["span"];
    }
    let name = span["file_name"].as_str().unwrap_or_default();
    // On Windows the standard library's `/rustc/…` has no drive, and so counts as relative.
    let is_relative = Path::new(name).is_relative() && !name.starts_with(['/', '\\']);
    is_relative || (folder.is_absolute() && Path::new(name).starts_with(folder))
}

fn primary_span(diagnostic: &Value) -> Option<&Value> {
    diagnostic["spans"]
        .as_array()?
        .iter()
        .find(|span| span["is_primary"] == true)
}

/// Whether the notes after `diagnostic` may hold a better place for it.
pub fn is_misplaced(diagnostic: &Value, folder: &Path) -> bool {
    diagnostic["code"]["code"] == "E0080" && !is_users(diagnostic, folder)
}

/// The error trades places with the first note that is in the user's code.
pub fn reorder(mut error: Value, mut notes: Vec<Value>, folder: &Path) -> Vec<Value> {
    if notes.iter().any(|note| is_users(note, folder)) {
        notes.retain(|note| is_users(note, folder));
        let mut moved = notes.remove(0);
        let [heading, source] = split(&error);
        let [note_heading, users_source] = split(&moved);
        let note_heading =
            note_heading.replace(moved["message"].as_str().unwrap_or_default(), MOVED);
        let (ours, theirs) = (place(&moved), place(&error));
        // A heading has a place only in the short format.
        error["rendered"] = (heading.replacen(&theirs, &ours, 1) + &users_source).into();
        moved["rendered"] = (note_heading.replacen(&ours, &theirs, 1) + &source).into();
        moved["message"] = MOVED.into();
        for field in ["spans", "children"] {
            std::mem::swap(&mut error[field], &mut moved[field]);
        }
        notes.push(moved);
    }
    notes.insert(0, error);
    notes
}

/// The first line as it is drawn, and the rest.
fn split(diagnostic: &Value) -> [String; 2] {
    let text = diagnostic["rendered"].as_str().unwrap_or_default();
    let (heading, rest) = text.split_at(text.find('\n').map_or(text.len(), |end| end + 1));
    [heading, rest].map(str::to_owned)
}

fn place(diagnostic: &Value) -> String {
    let span = primary_span(diagnostic).unwrap_or(&Value::Null);
    let file = span["file_name"].as_str().unwrap_or_default();
    format!("{file}:{}:{}", span["line_start"], span["column_start"])
}

#[test]
fn the_standard_library_is_not_the_users_on_any_system() {
    let is_users = |name: &str| {
        let diagnostic =
            serde_json::json!({ "spans": [{ "is_primary": true, "file_name": name }] });
        is_users(&diagnostic, Path::new("src"))
    };
    assert!(is_users("src/main.rs") && is_users("src\\main.rs"));
    assert!(!is_users(
        "/rustc/59807616e\\library\\core\\src\\convert\\mod.rs"
    ));
    assert!(!is_users(
        "\\rustc\\59807616e\\library\\core\\src\\convert\\mod.rs"
    ));
}
