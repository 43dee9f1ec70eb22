//! The settings of Cargo's that this program must know, from its files, variables and `--config`.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::{env, fs};

use cargo_config2::{Color, Walk};

use crate::arguments;

/// Cargo refuses a file that includes itself. This only has to end.
const MOST_NESTED_FILES: usize = 16;

#[derive(Default)]
pub struct Settings {
    pub color: Option<Color>,
    pub wrapper: Option<PathBuf>,
    pub hides_progress: bool,
}

impl Settings {
    /// Each source overrides those before it. A bad one is passed over, since Cargo reports it better
    /// than this could.
    pub fn load(words: &[OsString]) -> Self {
        let (mut settings, here) = (Self::default(), env::current_dir().unwrap_or_default());
        for file in Vec::from_iter(Walk::new(&here)).iter().rev() {
            settings.add_file(file, 0);
        }
        let variable = |key: &str| {
            env::var(format!(
                "CARGO_{}",
                key.replace(['.', '-'], "_").to_uppercase()
            ))
            .ok()
        };
        settings.set(&variable, &here);
        for value in arguments::values(words, "--config") {
            match here.join(&value) {
                file if file.is_file() => settings.add_file(&file, 0),
                _ => settings.add(&value, [&here, &here], 0),
            }
        }
        if let Some(program) = env::var_os("RUSTC_WRAPPER") {
            settings.wrapper = Some(program_path(program.into(), &here));
        }
        settings
    }

    fn add_file(&mut self, file: &Path, depth: usize) {
        let folder = file.parent().unwrap_or(file);
        let text = fs::read_to_string(file).unwrap_or_default();
        // A program's path starts from the folder above the file's own.
        self.add(&text, [folder, folder.parent().unwrap_or(folder)], depth);
    }

    fn add(&mut self, text: &str, [for_files, for_programs]: [&Path; 2], depth: usize) {
        let table = toml::Value::Table(text.parse().unwrap_or_default());
        let included = table.get("include").and_then(toml::Value::as_array);
        for entry in included
            .filter(|_| depth < MOST_NESTED_FILES)
            .into_iter()
            .flatten()
        {
            if let Some(path) = entry.get("path").unwrap_or(entry).as_str() {
                self.add_file(&for_files.join(path), depth + 1);
            }
        }
        let get = |key: &str| {
            let value = key.split('.').try_fold(&table, toml::Value::get)?;
            value.as_str().map(str::to_owned)
        };
        self.set(&get, for_programs);
    }

    fn set(&mut self, get: &dyn Fn(&str) -> Option<String>, folder: &Path) {
        self.color = get("term.color")
            .and_then(|color| color.parse().ok())
            .or(self.color);
        self.hides_progress =
            get("term.progress.when").map_or(self.hides_progress, |when| when == "never");
        if let Some(program) = get("build.rustc-wrapper") {
            self.wrapper = Some(program_path(program.into(), folder));
        }
    }
}

/// A bare name is left for the system to look up.
fn program_path(program: PathBuf, folder: &Path) -> PathBuf {
    if program.components().count() > 1 {
        folder.join(program)
    } else {
        program
    }
}
