//! Starts Cargo so that it behaves as it would with nothing in between.

use std::io::{self, IsTerminal};
use std::process::{Child, Command, ExitStatus};

use anstream::{AutoStream, ColorChoice};

/// Leaves the terminal and all signals to `cargo`. On Unix it takes the place of this process.
pub fn hand_over(cargo: &mut Command) -> io::Result<ExitStatus> {
    #[cfg(unix)]
    return Err(std::os::unix::process::CommandExt::exec(cargo));
    #[cfg(not(unix))]
    cargo.status()
}

/// Cargo cannot see the terminal through a pipe, so this tells it what it would have found.
pub fn describe_terminal(cargo: &mut Command, color: ColorChoice, hides_progress: bool) {
    if color == ColorChoice::Auto && AutoStream::choice(&io::stderr()) != ColorChoice::Never {
        cargo.env("CARGO_TERM_COLOR", "always");
    }
    let is_dumb = std::env::var_os("CI").is_some()
        || std::env::var_os("TERM").is_some_and(|name| name == "dumb");
    let size = terminal_size::terminal_size_of(io::stderr());
    if let Some((width, _)) =
        size.filter(|_| io::stderr().is_terminal() && !is_dumb && !hides_progress)
    {
        cargo.env("CARGO_TERM_PROGRESS_WHEN", "always");
        cargo.env("CARGO_TERM_PROGRESS_WIDTH", width.0.to_string());
    }
}

/// Starts `cargo` with both of its streams in the one pipe, and passes a request to end on to it.
pub fn spawn(mut cargo: Command) -> io::Result<(Child, os_pipe::PipeReader)> {
    #[cfg(unix)]
    let mut signals = {
        use signal_hook::consts::{SIGHUP, SIGTERM};
        signal_hook::iterator::Signals::new([SIGHUP, SIGTERM])?
    };
    let (reader, writer) = os_pipe::pipe()?;
    let child = cargo.stdout(writer.try_clone()?).stderr(writer).spawn()?;
    #[cfg(unix)]
    {
        use rustix::process::{Pid, Signal, kill_process};
        let id = Pid::from_child(&child);
        std::thread::spawn(move || {
            for signal in signals.forever().filter_map(Signal::from_named_raw) {
                // It may have ended already.
                let _ = kill_process(id, signal);
            }
        });
    }
    Ok((child, reader))
}
