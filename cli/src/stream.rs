//! Relays Cargo's standard output: its messages, and then whatever the tests print.

use std::collections::{HashMap, HashSet};
use std::io::{self, BufRead, IsTerminal, Write};

use cargo_metadata::Message;
use serde_json::Value;

use crate::arguments::Arguments;
use crate::diagnostic;
use crate::names::Names;

pub fn relay(mut input: impl BufRead, arguments: &Arguments) -> io::Result<()> {
    let (mut names, mut seen, mut has_denary) = (HashMap::new(), HashSet::new(), false);
    let (mut output, mut line) = (io::stdout().lock(), Vec::new());
    while input.read_until(b'\n', &mut line)? > 0 {
        let message = serde_json::from_slice::<Message>(&line).ok();
        let mut is_shown = arguments.prints_json || !line.starts_with(b"{\"reason\":");
        match &message {
            Some(Message::CompilerArtifact(artifact)) => {
                has_denary |= artifact.target.name == "denary"
            }
            Some(Message::CompilerMessage(message)) => {
                let mut json: Value = serde_json::from_slice(&line)?;
                if has_denary {
                    let root = &message.target.src_path;
                    let names = names
                        .entry(root.clone())
                        .or_insert_with(|| Names::around(root.as_std_path()));
                    diagnostic::rewrite(&mut json["message"], names);
                    line = format!("{json}\n").into_bytes();
                }
                let text = json["message"]["rendered"].as_str().unwrap_or_default();
                let is_new = seen.insert(diagnostic::identity(text));
                is_shown = !arguments.prints_text && (is_new || !text.contains("{constant#"));
                if arguments.prints_text && is_new && !diagnostic::is_summary(&message.message) {
                    print(text, arguments)?;
                }
            }
            _ => {}
        }
        if is_shown {
            output.write_all(&line)?;
        }
        if let Some(Message::BuildFinished(_)) = message {
            break;
        }
        line.clear();
    }
    // A test's name appears before the end of its line does.
    while let chunk @ [_, ..] = input.fill_buf()? {
        let length = chunk.len();
        output.write_all(chunk)?;
        output.flush()?;
        input.consume(length);
    }
    Ok(())
}

fn print(text: &str, arguments: &Arguments) -> io::Result<()> {
    if io::stderr().is_terminal() {
        // Cargo's progress bar may be on this line. It draws it again.
        io::stderr().write_all(b"\r\x1b[K")?;
    }
    anstream::AutoStream::new(io::stderr(), arguments.color).write_all(text.as_bytes())
}
