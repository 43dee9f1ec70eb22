//! Builds some libraries once with Cargo, then calls `rustc` directly on programs that use them.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

use wait4::Wait4;

use crate::Project;

/// What one run of the compiler may use.
const CPU_SECONDS: u32 = 120;
const MEMORY_KILOBYTES: u32 = 8 << 20;

const CHECK: &[&str] = &["--emit=metadata", "--crate-type=lib"];

/// denary, with the features and the peers that the tests' programs use. It is built once for them all.
pub static COMPILER: LazyLock<Compiler> = LazyLock::new(|| {
    let dependencies = r#"
        denary = { path = DENARY, features = ["alloc", "const-exprs", "elementary", "hybrid-array", "prove", "typenum"] }
        arbitrary = { version = "1", features = ["derive"] }
        bytemuck = { version = "1", features = ["derive", "min_const_generics"] }
        hybrid-array = "0.4"
        serde = { version = "1", features = ["derive"] }
        serde_json = "1"
        strum = { version = "0.27", features = ["derive"] }
        zeroize = { version = "1", features = ["derive"] }"#;
    Compiler::new(
        &Project::for_tests("denary", dependencies),
        &[
            "arbitrary",
            "bytemuck",
            "denary",
            "denary_macros",
            "hybrid_array",
            "serde",
            "serde_json",
            "strum",
            "zeroize",
        ],
    )
});

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Solver {
    Current,
    Next,
}

/// The next solver is the default of some compilers. `coherence` is what stable Rust runs.
static CURRENT_SOLVER: LazyLock<&str> = LazyLock::new(|| {
    let is_allowed = |flag: &&str| {
        let mut rustc = Command::new("rustc");
        let output = rustc
            .args([flag, "--print=sysroot"])
            .env("RUSTC_BOOTSTRAP", "1")
            .output();
        output.expect("rustc runs").status.success()
    };
    let flags = ["-Znext-solver=coherence", "-Znext-solver=no"];
    flags
        .into_iter()
        .find(is_allowed)
        .unwrap_or("--cfg=no_choice_of_solver")
});

impl Solver {
    pub const BOTH: [Self; 2] = [Self::Current, Self::Next];

    /// It needs `RUSTC_BOOTSTRAP=1`.
    pub fn flag(self) -> &'static str {
        match self {
            Self::Current => *CURRENT_SOLVER,
            Self::Next => "-Znext-solver=globally",
        }
    }
}

/// The outcome of a command, but for its errors.
pub(crate) fn run_to_end(command: &mut Command) -> Outcome {
    let used = command
        .spawn()
        .and_then(|mut child| child.wait4())
        .expect("the command runs");
    Outcome {
        seconds: (used.rusage.utime + used.rusage.stime).as_secs_f64(),
        passed: used.status.success(),
        errors: String::new(),
        peak_megabytes: used.rusage.maxrss as f64 / 1e6,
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

#[derive(Clone)]
pub struct Compiler {
    rustc: PathBuf,
    folder: PathBuf,
    link_arguments: Vec<String>,
    /// What runs rustc, if anything.
    runner: &'static [&'static str],
}

impl Compiler {
    /// Builds the project's dependencies, and lets programs use those among `libraries`.
    pub fn new(project: &Project, libraries: &[&str]) -> Self {
        let folder = project.folder.clone();
        let search_path = project.target.join("debug/deps");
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
            runner: &[],
        }
    }

    /// Builds a library, and gives a compiler whose programs may use it too.
    pub fn with_library(&self, name: &str, source: &str, solver: Solver) -> Self {
        let outcome = self.build(name, source, solver);
        assert!(outcome.passed, "{}", outcome.errors);
        let mut compiler = self.clone();
        compiler
            .link_arguments
            .push(format!("--extern={name}=lib{name}.rlib"));
        compiler
    }

    /// Does what `cargo check` does, to a library with the given source.
    pub fn check(&self, name: &str, source: &str, solver: Solver) -> Outcome {
        self.run(
            name,
            source,
            &[CHECK, &["--cap-lints=allow", solver.flag()]].concat(),
        )
    }

    /// Millions of instructions for what `check` does, if valgrind is there to count them.
    pub fn instructions(&self, name: &str, source: &str, solver: Solver) -> Option<f64> {
        let mut counting = self.clone();
        counting.runner = &[
            "valgrind",
            "--tool=cachegrind",
            "--cache-sim=no",
            "--cachegrind-out-file=/dev/null",
        ];
        let report = counting.check(name, source, solver).errors;
        let count = report.lines().find_map(|line| line.split_once("refs:"))?.1;
        Some(count.trim().replace(',', "").parse::<f64>().ok()? / 1e6)
    }

    /// Expands the macros, and no more.
    pub fn expand(&self, name: &str, source: &str) -> Outcome {
        self.run(
            name,
            source,
            &["--crate-type=lib", "-Zunpretty=expanded", "-oexpanded.txt"],
        )
    }

    /// Does what `cargo build` does, to a library.
    pub fn build(&self, name: &str, source: &str, solver: Solver) -> Outcome {
        self.run(name, source, &["--crate-type=lib", solver.flag()])
    }

    /// As `check`, with the warnings that a user would see.
    pub fn lint(&self, name: &str, source: &str, solver: Solver) -> Outcome {
        self.run(name, source, &[CHECK, &[solver.flag()]].concat())
    }

    /// The optimised assembly of a library with the given source.
    pub fn assembly(&self, name: &str, source: &str) -> String {
        let outcome = self.run(
            name,
            source,
            &[
                "--emit=asm",
                "--crate-type=lib",
                "-Copt-level=3",
                Solver::Current.flag(),
            ],
        );
        assert!(outcome.passed, "{}", outcome.errors);
        fs::read_to_string(self.folder.join(name).with_extension("s")).expect("rustc wrote it")
    }

    /// Builds a program without optimising it, runs it, and gives what it printed.
    pub fn execute(&self, name: &str, source: &str, solver: Solver) -> String {
        let outcome = self.run(name, source, &[solver.flag()]);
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
            .args(self.runner)
            .args([&self.rustc, &source_path])
            .arg("--edition=2024")
            .args(arguments)
            .args(&self.link_arguments)
            .current_dir(&self.folder)
            .stderr(File::create(&log_path).expect("the scratch folder is writable"));
        let outcome = run_to_end(command.env("RUSTC_BOOTSTRAP", "1"));
        let errors = fs::read_to_string(log_path).expect("rustc's errors are text");
        Outcome { errors, ..outcome }
    }
}
