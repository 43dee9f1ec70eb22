//! Relays Cargo's JSON messages, with the compiler's rewritten.

use std::collections::{BTreeMap, HashSet};
use std::io::{self, BufRead, Write};
use std::path::Path;

use serde_json::{Value, json};

use crate::arguments::Arguments;
use crate::queue::Queue;
use crate::{diagnostic, json};

/// Cargo's messages start so, and none of its text does.
const START: &[u8] = b"{\"reason\":";
/// Cargo erases its progress bar with this, before it prints anything else.
const ERASE: &[u8] = b"\x1b[K";

/// The next line, or the next drawing of the progress bar, which ends in a carriage return.
fn record(input: &mut impl BufRead) -> io::Result<Vec<u8>> {
    let mut record = Vec::new();
    loop {
        let buffer = input.fill_buf()?;
        let end = buffer.iter().position(|byte| matches!(byte, b'\n' | b'\r'));
        let length = end.map_or(buffer.len(), |end| end + 1);
        record.extend(&buffer[..length]);
        input.consume(length);
        if end.is_some() || length == 0 {
            return Ok(record);
        }
    }
}

/// `input` has both of Cargo's streams, since only one pipe keeps their order.
pub fn relay(mut input: impl BufRead, arguments: &Arguments) -> io::Result<()> {
    let mut printer = Printer {
        arguments,
        seen: HashSet::new(),
    };
    // For each target, its queue and the message of Cargo's that holds the compiler's.
    let mut targets: BTreeMap<String, (Queue, Value)> = BTreeMap::new();
    loop {
        let record = record(&mut input)?;
        let line = record.strip_prefix(ERASE).unwrap_or(&record);
        if !line.starts_with(START) {
            if record.is_empty() || String::from_utf8_lossy(line).contains("could not compile") {
                printer.finish(&mut targets)?;
            }
            io::stderr().write_all(&record)?;
            if record.is_empty() {
                return Ok(());
            }
            continue;
        }
        io::stderr().write_all(&record[..record.len() - line.len()])?;
        let mut json = json::parse(line).unwrap_or_else(|| match arguments.prints_json {
            true => Value::Null,
            false => json!({ "reason": "compiler-message", "message": json::salvage(line) }),
        });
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
        } else if json["reason"] == "build-finished" {
            printer.finish(&mut targets)?;
        }
        if arguments.prints_json {
            io::stdout().write_all(line)?;
        }
    }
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
                anstream::AutoStream::new(io::stderr(), self.arguments.color)
                    .write_all(text.as_bytes())?;
            }
        }
        Ok(())
    }
}
