//! Stands between Cargo and the compiler, to make it print types whole.
//!
//! `RUSTFLAGS` could pass the same flags, but Cargo would then build everything again.

use std::env;
use std::ffi::OsString;
use std::io;
use std::path::PathBuf;
use std::process::{Command, ExitStatus};

/// Holds the user's own wrapper, or nothing.
const INNER: &str = "CARGO_DENARY_INNER_WRAPPER";

/// `--verbose` stops `_` for the parts that two types share. The width stops `...`, and the files
/// that long types are written to.
const FLAGS: [&str; 2] = ["--verbose", "--diagnostic-width=60000"];

pub fn install(cargo: &mut Command, configured: Option<PathBuf>) -> io::Result<()> {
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
    cargo.env("RUSTC_WRAPPER", own_path);
    Ok(())
}

pub fn is_active() -> bool {
    env::var_os(INNER).is_some()
}

/// `words` starts with the compiler.
pub fn run_compiler(mut words: Vec<OsString>) -> io::Result<ExitStatus> {
    if words.iter().any(|word| word == "--error-format=json") {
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
    let status = Command::new(&words[0]).args(&words[1..]).status();
    status.map_err(|error| io::Error::other(format!("cannot run {:?}: {error}", words[0])))
}
