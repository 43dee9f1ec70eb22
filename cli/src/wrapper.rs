//! Stands between Cargo and the compiler, to make it print types whole. Where Cargo's own
//! output is not relayed, it rewrites the messages too.
//!
//! `RUSTFLAGS` could pass the same flags, but Cargo would then build everything again.

use std::env;
use std::ffi::OsString;
use std::io::{self, BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitStatus, Stdio};

use serde_json::Value;

use crate::queue::Queue;

/// Is set if the wrapper is to rewrite messages.
const REWRITES: &str = "CARGO_DENARY_WRAPPER_REWRITES";
/// Holds the user's own wrapper, or nothing.
const INNER: &str = "CARGO_DENARY_INNER_WRAPPER";

/// `--verbose` stops `_` for the parts that two types share. The width stops `...`, and the files
/// that long types are written to.
const FLAGS: [&str; 2] = ["--verbose", "--diagnostic-width=60000"];

pub fn install(cargo: &mut Command, configured: Option<PathBuf>, rewrites: bool) -> io::Result<()> {
    let own_path = env::current_exe()?;
    // A test that runs under this program may run it again.
    if configured.as_ref() != Some(&own_path) || !is_active() {
        cargo.env(
            INNER,
            configured
                .filter(|path| *path != own_path)
                .unwrap_or_default(),
        );
    }
    cargo
        .env("RUSTC_WRAPPER", own_path)
        .env_remove(REWRITES)
        .envs(rewrites.then_some((REWRITES, "1")));
    Ok(())
}

pub fn is_active() -> bool {
    env::var_os(INNER).is_some()
}

/// `words` starts with the compiler.
pub fn run_compiler(mut words: Vec<OsString>) -> io::Result<ExitStatus> {
    let prints_json = words.iter().any(|word| word == "--error-format=json");
    if prints_json {
        let sets_width = |word: &OsString| word == "--diagnostic-width";
        if let Some(place) = words.iter().position(sets_width) {
            words.drain(place..words.len().min(place + 2));
        }
        words.retain(|word| {
            word != "-v"
                && word != "--verbose"
                && !word.to_string_lossy().starts_with("--diagnostic-width=")
        });
        words.extend(FLAGS.map(OsString::from));
    }
    words.splice(..0, env::var_os(INNER).filter(|inner| !inner.is_empty()));
    let mut compiler = Command::new(&words[0]);
    if prints_json && env::var_os(REWRITES).is_some() {
        compiler.stderr(Stdio::piped());
    }
    let mut child = compiler
        .args(&words[1..])
        .spawn()
        .map_err(|error| io::Error::other(format!("cannot run {:?}: {error}", words[0])))?;
    if let Some(messages) = child.stderr.take() {
        let mut files = words.iter().map(Path::new);
        let root = files.find(|file| file.extension().is_some_and(|ending| ending == "rs"));
        rewrite(
            BufReader::new(messages),
            Queue::new(root.unwrap_or(Path::new(""))),
        )?;
    }
    child.wait()
}

fn rewrite(input: impl BufRead, mut queue: Queue) -> io::Result<()> {
    let print = |messages: Vec<Value>| {
        messages
            .iter()
            .try_for_each(|message| io::stderr().write_all(format!("{message}\n").as_bytes()))
    };
    for line in input.split(b'\n') {
        let line = line?;
        match serde_json::from_slice::<Value>(&line) {
            Ok(message) if message["$message_type"] == "diagnostic" => print(queue.push(message))?,
            _ => io::stderr().write_all(&[&line[..], b"\n"].concat())?,
        }
    }
    print(queue.finish())
}
