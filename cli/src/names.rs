//! Tells denary's types from a user's own of the same names.
//!
//! The compiler leaves out a type's path if its name is unique, and a type at the root of the
//! user's crate has no path. So a bare name is denary's unless the user's source declares it.

use std::collections::HashSet;
use std::fs;
use std::path::Path;

use crate::parameters::{Parameters, is_in_word};

#[derive(Default)]
pub struct Names {
    declared: HashSet<String>,
    pub parameters: Parameters,
}

impl Names {
    /// Reads the Rust files in the folder of a crate's root file, and below it.
    pub fn around(root: &Path) -> Self {
        let is_source = |entry: &walkdir::DirEntry| {
            entry.depth() == 0
                || entry
                    .file_name()
                    .to_str()
                    .is_some_and(|name| name != "target" && !name.starts_with('.'))
        };
        let mut names = Self::default();
        let entries = walkdir::WalkDir::new(root.parent().unwrap_or(root))
            .into_iter()
            .filter_entry(is_source);
        for entry in entries.flatten().filter(|entry| {
            entry
                .path()
                .extension()
                .is_some_and(|ending| ending == "rs")
        }) {
            names.add(&fs::read_to_string(entry.path()).unwrap_or_default());
        }
        names
    }

    pub fn add(&mut self, source: &str) {
        let code = source.lines().filter_map(|line| line.split("//").next());
        self.parameters
            .add(&Vec::from_iter(code.clone()).join("\n"));
        let words: Vec<&str> = code
            .flat_map(|line| line.split(|symbol| !is_in_word(symbol)))
            .filter(|word| !word.is_empty())
            .collect();
        let declarations = words
            .windows(2)
            .filter(|pair| matches!(pair[0], "struct" | "enum" | "union" | "trait"));
        self.declared
            .extend(declarations.map(|pair| pair[1].to_owned()));
    }

    pub fn is_denarys(&self, path: &str) -> bool {
        match Vec::from_iter(path.split("::"))[..] {
            [name] => !self.declared.contains(name),
            // The crate may be renamed, or reached through another.
            ["denary", ..]
            | [_, .., "formula", _, _]
            | [_, .., "formula", "tables", _, _]
            | [_, .., "repr" | "__private", _] => true,
            _ => false,
        }
    }
}
