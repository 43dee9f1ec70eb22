//! The settings of Cargo's that this program must know, with `--config` taken into account.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::{env, fs};

use cargo_config2::{Color, Config};

use crate::arguments;

#[derive(Default)]
pub struct Settings {
    pub color: Option<Color>,
    pub wrapper: Option<PathBuf>,
}

impl Settings {
    /// A bad setting is passed over, since Cargo reports it better than this could.
    pub fn load(words: &[OsString]) -> Self {
        let mut settings = Config::load().map_or_else(
            |_| Self::default(),
            |config| Self {
                color: config.term.color,
                wrapper: config.build.rustc_wrapper,
            },
        );
        let here = env::current_dir().unwrap_or_default();
        for value in arguments::values(words, "--config") {
            let file = here.join(&value);
            match fs::read_to_string(&file) {
                // A path in a file starts from the folder above that file's own.
                Ok(text) => settings.add(&text, file.ancestors().nth(2).unwrap_or(&here)),
                Err(_) => settings.add(&value, &here),
            }
        }
        settings
    }

    fn add(&mut self, text: &str, folder: &Path) {
        let table: toml::Table = text.parse().unwrap_or_default();
        let get = |section: &str, key: &str| table.get(section)?.get(key)?.as_str();
        self.color = get("term", "color")
            .and_then(|color| color.parse().ok())
            .or(self.color);
        // Cargo puts this one variable above `--config`.
        if let (Some(program), None) = (get("build", "rustc-wrapper"), env::var_os("RUSTC_WRAPPER"))
        {
            let is_path = program.contains(std::path::is_separator);
            self.wrapper = Some(if is_path {
                folder.join(program)
            } else {
                program.into()
            });
        }
    }
}
