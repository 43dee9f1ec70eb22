//! Builds some libraries once with Cargo, then calls `rustc` directly on programs that use them.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;

use wait4::Wait4;

/// What one run of the compiler may use.
const CPU_SECONDS: u32 = 120;
const MEMORY_KILOBYTES: u32 = 8 << 20;

const CHECK: &[&str] = &["--emit=metadata", "--crate-type=lib"];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Solver {
    Default,
    Next,
}

impl Solver {
    fn flags(self) -> &'static [&'static str] {
        match self {
            Self::Default => &[],
            Self::Next => &["-Znext-solver=globally"],
        }
    }
}

pub struct Outcome {
    pub passed: bool,
    pub errors: String,
    /// Processor time.
    pub seconds: f64,
    pub peak_megabytes: f64,
}

impl Outcome {
    /// Whether the compiler stopped at its recursion limit.
    pub fn overflowed(&self) -> bool {
        self.errors.contains("overflow")
    }

    /// The first line of the message, and the line in the source, of each `error` or `warning` that has a place.
    pub fn diagnostics(&self, level: &str) -> Vec<(&str, usize)> {
        let found = self.errors.split("\n\n").filter_map(|report| {
            let (_, message) = report
                .lines()
                .next()?
                .strip_prefix(level)?
                .split_once(": ")?;
            let place = report.split_once("--> ")?.1.lines().next()?;
            Some((message, place.rsplit(':').nth(1)?.parse().ok()?))
        });
        found.collect()
    }
}

/// An empty crate with dependencies.
pub struct Project {
    folder: PathBuf,
}

impl Project {
    /// In `dependencies`, which is TOML, `DENARY` stands for the path of this checkout.
    pub fn new(folder: &Path, dependencies: &str) -> Self {
        let checkout = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
        let dependencies = dependencies.replace("DENARY", &format!("{checkout:?}"));
        let manifest = format!(
            "[package]\nname = \"scratch\"\nedition = \"2024\"\n\
             [lib]\npath = \"lib.rs\"\n[workspace]\n[dependencies]\n{dependencies}"
        );
        fs::create_dir_all(folder).expect("the scratch folder is writable");
        fs::write(folder.join("Cargo.toml"), manifest).expect("the scratch folder is writable");
        fs::write(folder.join("lib.rs"), "").expect("the scratch folder is writable");
        let folder = folder.to_owned();
        Self { folder }
    }

    fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO"));
        command
            .args(arguments)
            .current_dir(&self.folder)
            .env("CARGO_TARGET_DIR", self.folder.join("target"));
        command
    }

    /// Runs Cargo, and gives the processor time of all that it started.
    pub fn cargo_seconds(&self, arguments: &[&str]) -> f64 {
        let used = self
            .command(arguments)
            .spawn()
            .and_then(|mut child| child.wait4())
            .expect("Cargo runs");
        assert!(used.status.success());
        (used.rusage.utime + used.rusage.stime).as_secs_f64()
    }

    /// Runs Cargo, and gives what it printed.
    pub fn cargo(&self, arguments: &[&str]) -> String {
        let output = self.command(arguments).output().expect("Cargo runs");
        assert!(
            output.status.success(),
            "{}",
            String::from_utf8_lossy(&output.stderr)
        );
        String::from_utf8_lossy(&output.stdout).into_owned()
    }
}

pub struct Compiler {
    rustc: PathBuf,
    folder: PathBuf,
    link_arguments: Vec<String>,
}

impl Compiler {
    /// Builds the project's dependencies, and lets programs use those among `libraries`.
    pub fn new(project: &Project, libraries: &[&str]) -> Self {
        let folder = project.folder.clone();
        let search_path = folder.join("target/debug/deps");
        let mut link_arguments = vec![format!("-Ldependency={}", search_path.display())];
        for line in project.cargo(&["build", "--message-format=json"]).lines() {
            let message: serde_json::Value = serde_json::from_str(line).expect("Cargo prints JSON");
            let name = message["target"]["name"].as_str().unwrap_or_default();
            if let Some(file) = message["filenames"][0]
                .as_str()
                .filter(|_| libraries.contains(&name))
            {
                link_arguments.push(format!("--extern={name}={file}"));
            }
        }
        // Going around rustup's proxy keeps its start-up out of the timings.
        let sysroot = Command::new("rustc")
            .arg("--print=sysroot")
            .output()
            .expect("rustc runs");
        let rustc = Path::new(String::from_utf8_lossy(&sysroot.stdout).trim()).join("bin/rustc");
        Self {
            rustc,
            folder,
            link_arguments,
        }
    }

    /// For programs that use denary alone, with its default features.
    pub fn with_denary(folder: &Path) -> Self {
        Self::new(
            &Project::new(folder, "denary = { path = DENARY }"),
            &["denary"],
        )
    }

    /// Does what `cargo check` does, to a library with the given source.
    pub fn check(&self, name: &str, source: &str, solver: Solver) -> Outcome {
        self.run(
            name,
            source,
            &[CHECK, &["--cap-lints=allow"], solver.flags()].concat(),
        )
    }

    /// As `check`, with the warnings that a user would see.
    pub fn lint(&self, name: &str, source: &str, solver: Solver) -> Outcome {
        self.run(name, source, &[CHECK, solver.flags()].concat())
    }

    /// The optimised assembly of a library with the given source.
    pub fn assembly(&self, name: &str, source: &str) -> String {
        let outcome = self.run(
            name,
            source,
            &["--emit=asm", "--crate-type=lib", "-Copt-level=3"],
        );
        assert!(outcome.passed, "{}", outcome.errors);
        fs::read_to_string(self.folder.join(name).with_extension("s")).expect("rustc wrote it")
    }

    /// Builds a program without optimising it, runs it, and gives what it printed.
    pub fn execute(&self, name: &str, source: &str, solver: Solver) -> String {
        let outcome = self.run(name, source, solver.flags());
        assert!(outcome.passed, "{}", outcome.errors);
        let output = Command::new(self.folder.join(name))
            .output()
            .expect("rustc wrote it");
        assert!(
            output.status.success(),
            "{}",
            String::from_utf8_lossy(&output.stderr)
        );
        String::from_utf8_lossy(&output.stdout).into_owned()
    }

    fn run(&self, name: &str, source: &str, arguments: &[&str]) -> Outcome {
        let source_path = self.folder.join(name).with_extension("rs");
        let log_path = source_path.with_extension("log");
        fs::write(&source_path, source).expect("the scratch folder is writable");
        let capped = format!("ulimit -t {CPU_SECONDS}; ulimit -v {MEMORY_KILOBYTES}; exec \"$@\"");
        let mut command = Command::new("sh");
        command
            .args(["-c", &capped, "sh"])
            .args([&self.rustc, &source_path])
            .arg("--edition=2024")
            .args(arguments)
            .args(&self.link_arguments)
            .current_dir(&self.folder)
            .stderr(File::create(&log_path).expect("the scratch folder is writable"));
        if arguments.iter().any(|argument| argument.starts_with("-Z")) {
            command.env("RUSTC_BOOTSTRAP", "1");
        }
        let used = command
            .spawn()
            .and_then(|mut child| child.wait4())
            .expect("rustc runs");
        Outcome {
            seconds: (used.rusage.utime + used.rusage.stime).as_secs_f64(),
            passed: used.status.success(),
            errors: fs::read_to_string(log_path).expect("rustc's errors are text"),
            peak_megabytes: used.rusage.maxrss as f64 / 1e6,
        }
    }
}
