//! The user's arguments, turned into those that make Cargo print JSON.

use std::ffi::OsString;

use anstream::ColorChoice;
use cargo_config2::Color;

pub struct Arguments {
    pub for_cargo: Vec<OsString>,
    /// Whether the user asked for JSON on standard output.
    pub prints_json: bool,
    /// Whether diagnostics go to standard error, as text.
    pub prints_text: bool,
    pub color: ColorChoice,
}

/// Removes each use of the option `name` from `words`, and gives the values.
fn take(words: &mut Vec<OsString>, name: &str) -> Vec<String> {
    let (mut values, mut rest) = (Vec::new(), std::mem::take(words).into_iter().peekable());
    while let Some(word) = rest.next() {
        match word.to_string_lossy().strip_prefix(name) {
            Some("") if rest.peek().is_some() => values.extend(
                rest.next()
                    .map(|value| value.to_string_lossy().into_owned()),
            ),
            Some(value) if value.starts_with('=') => values.push(value[1..].to_owned()),
            _ => words.push(word.clone()),
        }
    }
    values
}

/// How many words are for Cargo itself. The rest are for the program that it runs.
fn own_count(words: &[OsString]) -> usize {
    words
        .iter()
        .position(|word| word == "--")
        .unwrap_or(words.len())
}

/// The values that Cargo gets for the option `name`.
pub fn values(words: &[OsString], name: &str) -> Vec<String> {
    take(&mut words[..own_count(words)].to_vec(), name)
}

pub fn asks_for_help(words: &[OsString]) -> bool {
    words[..own_count(words)]
        .iter()
        .any(|word| word == "-h" || word == "--help")
}

impl Arguments {
    /// `words` starts with the command.
    pub fn new(mut words: Vec<OsString>, configured: Option<Color>) -> Self {
        let color = match (
            values(&words, "--color").last().map(String::as_str),
            configured,
        ) {
            (Some("always"), _) | (None, Some(Color::Always)) => ColorChoice::Always,
            (Some("never"), _) | (None, Some(Color::Never)) => ColorChoice::Never,
            _ => ColorChoice::Auto,
        };
        let mut passed_on = words.split_off(own_count(&words));
        let asked = take(&mut words, "--message-format")
            .join(",")
            .to_ascii_lowercase();
        let mut formats: Vec<&str> = asked
            .split(',')
            .filter(|format| !format.is_empty())
            .collect();
        let prints_json = formats.iter().any(|format| format.starts_with("json"));
        let prints_text = !prints_json || formats.contains(&"json-render-diagnostics");
        if prints_text {
            formats
                .retain(|format| !matches!(*format, "human" | "json" | "json-render-diagnostics"));
            for format in formats.iter_mut().filter(|format| **format == "short") {
                *format = "json-diagnostic-short";
            }
            formats.push("json-diagnostic-rendered-ansi");
        }
        words.insert(1, format!("--message-format={}", formats.join(",")).into());
        words.append(&mut passed_on);
        Self {
            for_cargo: words,
            prints_json,
            prints_text,
            color,
        }
    }
}
