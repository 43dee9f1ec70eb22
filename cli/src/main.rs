//! `cargo denary`: runs Cargo, and prints the numbers in its errors as a user would write them.

mod arguments;
mod diagnostic;
#[cfg(test)]
mod fuzz;
mod names;
mod rendered;
mod stream;
mod types;
mod wrapper;

use std::env;
use std::ffi::OsString;
use std::io::{self, BufReader};
use std::process::{Command, ExitCode, ExitStatus, Stdio};

use arguments::Arguments;

const COMMANDS: [&str; 4] = ["check", "build", "clippy", "test"];
const USAGE: &str = "\
Runs Cargo, and prints denary's numbers in compiler errors as you would write them.

Usage: cargo denary <check|build|clippy|test> [that command's arguments]";

fn main() -> ExitCode {
    let mut words: Vec<OsString> = env::args_os().skip(1).collect();
    let is_subcommand = words.first().is_some_and(|word| word == "denary");
    words.drain(..usize::from(is_subcommand));
    let outcome = match words.first().map(|word| word.to_str().unwrap_or_default()) {
        Some(command) if COMMANDS.contains(&command) => run_cargo(words),
        Some(_) if !is_subcommand && wrapper::is_active() => wrapper::run_compiler(words),
        Some("-h" | "--help" | "help") => {
            println!("{USAGE}");
            return ExitCode::SUCCESS;
        }
        Some("-V" | "--version") => {
            println!("cargo-denary {}", env!("CARGO_PKG_VERSION"));
            return ExitCode::SUCCESS;
        }
        _ => {
            eprintln!("error: expected `check`, `build`, `clippy` or `test`\n\n{USAGE}");
            return ExitCode::from(2);
        }
    };
    match outcome {
        Ok(status) => exit_code(status),
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn run_cargo(words: Vec<OsString>) -> io::Result<ExitStatus> {
    // Cargo reports a bad configuration better than this could.
    let config = cargo_config2::Config::load().ok();
    let arguments = Arguments::new(words, config.as_ref().and_then(|config| config.term.color));
    let mut cargo = Command::new(env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
    wrapper::install(
        &mut cargo,
        config.and_then(|config| config.build.rustc_wrapper),
    )?;
    let mut child = cargo
        .args(&arguments.for_cargo)
        .stdout(Stdio::piped())
        .spawn()
        .map_err(|error| io::Error::other(format!("cannot run Cargo: {error}")))?;
    let relayed = child.stdout.take().map_or(Ok(()), |output| {
        stream::relay(BufReader::new(output), &arguments)
    });
    let status = child.wait()?;
    match relayed {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error),
        _ => Ok(status),
    }
}

/// A signal is reported as a shell would.
fn exit_code(status: ExitStatus) -> ExitCode {
    #[cfg(unix)]
    if let Some(signal) = std::os::unix::process::ExitStatusExt::signal(&status) {
        return ExitCode::from(128 + signal as u8);
    }
    status
        .code()
        .and_then(|code| u8::try_from(code).ok())
        .map_or(ExitCode::FAILURE, ExitCode::from)
}
