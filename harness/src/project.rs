//! Scratch crates, which Cargo builds.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use crate::compiler::run_to_end;

/// An empty crate with dependencies.
pub struct Project {
    pub folder: PathBuf,
    pub(crate) target: PathBuf,
}

/// The folder that Cargo keeps for the scratch files of tests.
fn scratch() -> PathBuf {
    let program = env::current_exe().expect("a test has a path");
    let target = program
        .ancestors()
        .nth(3)
        .expect("it is in target/debug/deps");
    target.join("tmp")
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
        // The checkout's lock file keeps a peer at the version that is under test.
        let lock = fs::read_to_string(checkout.join("Cargo.lock")).expect("it is committed");
        fs::create_dir_all(folder).expect("the scratch folder is writable");
        for (name, text) in [
            ("Cargo.toml", manifest.as_str()),
            ("Cargo.lock", &lock),
            ("lib.rs", ""),
        ] {
            fs::write(folder.join(name), text).expect("the scratch folder is writable");
        }
        Self {
            folder: folder.to_owned(),
            target: folder.join("target"),
        }
    }

    /// A test's project. They all build in one place, and so share what they have in common.
    pub fn for_tests(name: &str, dependencies: &str) -> Self {
        let manifest = format!("{dependencies}\n[profile.dev]\ndebug = false\nincremental = false");
        Self {
            target: scratch().join("built"),
            ..Self::new(&scratch().join(name), &manifest)
        }
    }

    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO"));
        command
            .args(arguments)
            .current_dir(&self.folder)
            .env("CARGO_TARGET_DIR", &self.target);
        command
    }

    /// Runs Cargo, and gives the processor time of all that it started.
    pub fn cargo_seconds(&self, arguments: &[&str]) -> f64 {
        let used = run_to_end(&mut self.command(arguments));
        assert!(used.passed);
        used.seconds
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
