//! Relays Cargo's JSON messages, with the compiler's rewritten.

use std::collections::{BTreeMap, HashSet};
use std::io::{self, BufRead, IsTerminal, Write};
use std::path::Path;

use serde_json::Value;

use crate::arguments::Arguments;
use crate::diagnostic;
use crate::queue::Queue;

pub fn relay(input: impl BufRead, arguments: &Arguments) -> io::Result<()> {
    let mut printer = Printer {
        arguments,
        seen: HashSet::new(),
    };
    // For each target, its queue and the message of Cargo's that holds the compiler's.
    let mut targets: BTreeMap<String, (Queue, Value)> = BTreeMap::new();
    for line in input.split(b'\n') {
        let line = line?;
        let mut json: Value = serde_json::from_slice(&line).unwrap_or_default();
        if json["reason"] == "compiler-message" {
            let message = json["message"].take();
            let root = json["target"]["src_path"]
                .as_str()
                .unwrap_or_default()
                .to_owned();
            let (queue, envelope) = targets
                .entry(json["target"].to_string())
                .or_insert_with(|| (Queue::new(Path::new(&root)), json));
            printer.print(queue.push(message), envelope)?;
            continue;
        }
        if json["reason"] == "build-finished" {
            printer.finish(&mut targets)?;
        }
        if arguments.prints_json || json["reason"].is_null() {
            io::stdout().write_all(&[&line[..], b"\n"].concat())?;
        }
    }
    printer.finish(&mut targets)
}

struct Printer<'a> {
    arguments: &'a Arguments,
    /// Cargo shows a text once, though a library and its tests may both give it.
    seen: HashSet<String>,
}

impl Printer<'_> {
    fn finish(&mut self, targets: &mut BTreeMap<String, (Queue, Value)>) -> io::Result<()> {
        targets
            .values_mut()
            .try_for_each(|(queue, envelope)| self.print(queue.finish(), envelope))
    }

    fn print(&mut self, messages: Vec<Value>, envelope: &mut Value) -> io::Result<()> {
        for message in messages {
            let text = message["rendered"].as_str().unwrap_or_default();
            if !self.arguments.prints_text {
                envelope["message"] = message;
                writeln!(io::stdout(), "{envelope}")?;
            } else if !diagnostic::is_summary(&message) && self.seen.insert(text.to_owned()) {
                if io::stderr().is_terminal() {
                    // Cargo's progress bar may be on this line. It draws it again.
                    io::stderr().write_all(b"\r\x1b[K")?;
                }
                anstream::AutoStream::new(io::stderr(), self.arguments.color)
                    .write_all(text.as_bytes())?;
            }
        }
        Ok(())
    }
}
