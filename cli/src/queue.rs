//! Takes the compiler's messages about one crate in turn, and gives those to show in their place.

use std::cell::OnceCell;
use std::collections::HashSet;
use std::path::{Path, PathBuf};

use serde_json::Value;

use crate::names::Names;
use crate::{diagnostic, late};

pub struct Queue {
    root: PathBuf,
    names: OnceCell<Names>,
    /// An error that waits for its notes, and those that have come.
    waiting: Option<(Value, Vec<Value>)>,
    constants_seen: HashSet<String>,
}

impl Queue {
    /// `root` is the crate's root file.
    pub fn new(root: &Path) -> Self {
        Self {
            root: root.to_owned(),
            names: OnceCell::new(),
            waiting: None,
            constants_seen: HashSet::new(),
        }
    }

    fn folder(&self) -> &Path {
        self.root.parent().unwrap_or(&self.root)
    }

    pub fn push(&mut self, mut message: Value) -> Vec<Value> {
        diagnostic::rewrite(
            &mut message,
            self.names.get_or_init(|| Names::around(&self.root)),
        );
        let text = message["rendered"].as_str().unwrap_or_default();
        if text.contains("{constant#") && !self.constants_seen.insert(diagnostic::identity(text)) {
            return Vec::new();
        }
        if let (Some((_, notes)), Some("note")) = (&mut self.waiting, message["level"].as_str()) {
            notes.push(message);
            return Vec::new();
        }
        let mut ready = self.finish();
        if late::is_misplaced(&message, self.folder()) {
            self.waiting = Some((message, Vec::new()));
        } else {
            ready.push(message);
        }
        ready
    }

    /// The messages that are still held back.
    pub fn finish(&mut self) -> Vec<Value> {
        let waiting = self.waiting.take();
        waiting.map_or_else(Vec::new, |(error, notes)| {
            late::reorder(error, notes, self.folder())
        })
    }
}
