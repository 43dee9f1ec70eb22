//! `cargo denary`: runs Cargo, and prints the numbers in its errors as a user would write them.

mod arguments;
mod diagnostic;
mod difference;
#[cfg(test)]
mod fuzz;
mod json;
mod late;
mod names;
mod parameters;
mod process;
mod queue;
mod rendered;
mod settings;
mod stream;
mod types;
mod wrapper;

use std::ffi::OsString;
use std::io::{self, BufReader};
use std::process::{Command, ExitCode, ExitStatus};
use std::{env, thread};

use arguments::Arguments;
use settings::Settings;

const COMMANDS: [&str; 5] = ["check", "build", "clippy", "run", "test"];
const USAGE: &str = "\
Runs Cargo, and prints denary's numbers in compiler errors as you would write them.

Usage: cargo denary <check|build|clippy|run|test> [that command's arguments]";

fn main() -> ExitCode {
    match thread::Builder::new()
        .stack_size(json::STACK_BYTES)
        .spawn(dispatch)
    {
        Ok(running) => running.join().unwrap_or(ExitCode::FAILURE),
        Err(_) => dispatch(),
    }
}

fn dispatch() -> ExitCode {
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
            eprintln!("error: expected `check`, `build`, `clippy`, `run` or `test`\n\n{USAGE}");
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
    let settings = Settings::load(&words);
    let mut cargo = Command::new(env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
    let cannot_run = |error| io::Error::other(format!("cannot run Cargo: {error}"));
    // A program that Cargo runs must get the real standard output, so nothing is read from that.
    let runs_program = words[0] == "run" || words[0] == "test";
    wrapper::install(&mut cargo, settings.wrapper, runs_program)?;
    if runs_program || arguments::asks_for_help(&words) {
        return process::hand_over(cargo.args(words)).map_err(cannot_run);
    }
    let arguments = Arguments::new(words, settings.color);
    process::describe_terminal(
        cargo.args(&arguments.for_cargo),
        arguments.color,
        settings.hides_progress,
    );
    let (mut child, output) = process::spawn(cargo).map_err(cannot_run)?;
    let relayed = stream::relay(BufReader::new(output), &arguments);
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
