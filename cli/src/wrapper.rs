//! Stands between Cargo and the compiler, to make it print types whole. Where Cargo's own
//! output is not relayed, it rewrites the messages too.
//!
//! `RUSTFLAGS` could pass the same flags, but Cargo would then build everything again.

use std::ffi::OsString;
use std::io::{self, BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitStatus, Stdio};
use std::{env, fs};

use serde_json::Value;
use tempfile::NamedTempFile;

use crate::json;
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

/// The arguments, with the lines of each `@file` in its place.
fn expanded(words: &[OsString]) -> Vec<OsString> {
    let lines = |word: &OsString| {
        let text = fs::read_to_string(word.to_str()?.strip_prefix('@')?).ok()?;
        Some(Vec::from_iter(text.lines().map(OsString::from)))
    };
    words
        .iter()
        .flat_map(|word| lines(word).unwrap_or_else(|| vec![word.clone()]))
        .collect()
}

fn set_flags(words: &mut Vec<OsString>) {
    if let Some(place) = words.iter().position(|word| word == "--diagnostic-width") {
        words.drain(place..words.len().min(place + 2));
    }
    words.retain(|word| {
        word != "-v"
            && word != "--verbose"
            && !word.to_string_lossy().starts_with("--diagnostic-width=")
    });
    words.extend(FLAGS.map(OsString::from));
}

/// `words` starts with the compiler.
pub fn run_compiler(mut words: Vec<OsString>) -> io::Result<ExitStatus> {
    let mut whole = expanded(&words);
    let prints_json = whole.iter().any(|word| word == "--error-format=json");
    let first_file = words
        .iter()
        .position(|word| word.to_string_lossy().starts_with('@'));
    let mut file = None;
    if prints_json {
        set_flags(&mut whole);
        words = whole.clone();
        // Cargo used a file because the command was too long without one.
        if let Some(start) = first_file {
            let file = file.insert(NamedTempFile::new()?);
            for word in words.drain(start..) {
                writeln!(file, "{}", word.to_string_lossy())?;
            }
            words.push(
                ["@".as_ref(), file.path().as_os_str()]
                    .into_iter()
                    .collect(),
            );
        }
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
        let mut files = whole.iter().map(Path::new);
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
        match json::parse(&line) {
            Some(message) if message["$message_type"] == "diagnostic" => {
                print(queue.push(message))?
            }
            _ => io::stderr().write_all(&[&line[..], b"\n"].concat())?,
        }
    }
    print(queue.finish())
}
