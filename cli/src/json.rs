//! Reads a line of JSON, however deep. Each macro that an error passed through nests it twice more.

use serde::Deserialize;
use serde_json::{Deserializer, Value, json};

/// Reading, printing and dropping a value all recurse, so they run on a stack of this size.
pub const STACK_BYTES: usize = 256 << 20;
const DEEPEST: usize = 20_000;

const UNREADABLE: &str =
    "error: cargo denary could not read a message from the compiler; run plain `cargo` to see it\n";

fn is_too_deep(line: &[u8]) -> bool {
    let (mut depth, mut is_in_text, mut bytes) = (0_usize, false, line.iter());
    while let Some(byte) = bytes.next().filter(|_| depth <= DEEPEST) {
        match (byte, is_in_text) {
            (b'"', _) => is_in_text = !is_in_text,
            (b'\\', true) => drop(bytes.next()),
            (b'{' | b'[', false) => depth += 1,
            (b'}' | b']', false) => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    depth > DEEPEST
}

pub fn parse(line: &[u8]) -> Option<Value> {
    let mut reader = Deserializer::from_slice(line);
    reader.disable_recursion_limit();
    let value = (!is_too_deep(line)).then(|| Value::deserialize(&mut reader))?;
    value.ok().filter(|_| reader.end().is_ok())
}

/// A message with only its text, from a line that `parse` refused.
pub fn salvage(line: &[u8]) -> Value {
    let line = String::from_utf8_lossy(line);
    let mut fields = line.split("\"rendered\":").skip(1);
    let text = fields.find_map(|rest| String::deserialize(&mut Deserializer::from_str(rest)).ok());
    json!({ "rendered": text.as_deref().unwrap_or(UNREADABLE) })
}
