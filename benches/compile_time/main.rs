//! Measures type-checking time and memory beside typenum and gnat.
//!
//! `cargo bench --bench compile_time` runs every section; add `-- basic growth` to choose some.

mod arithmetic;
mod clean_build;
mod const_exprs;
mod elementary;
mod everyday;
mod extremes;
mod functions;
mod growth;
mod kinds;
mod library;
mod measure;
mod programs;
mod proofs;
mod reach;
mod stack;

use std::path::{Path, PathBuf};

use denary_harness::{Compiler, Project};

const DEPENDENCIES: &str = r#"
denary = { path = DENARY }
generic-array = "=1.4.5"
gnat = "=0.1.11"
hybrid-array = "=0.4.16"
typenum = "=1.20.1"
"#;

type Section = fn(&Compiler);

const SECTIONS: &[(&str, Section)] = &[
    ("everyday", everyday::run),
    ("basic", arithmetic::basic),
    ("other", arithmetic::other),
    ("next-solver", arithmetic::next_solver),
    ("kinds", kinds::run),
    ("programs", programs::run),
    ("functions", functions::run),
    ("const-exprs", const_exprs::run),
    ("proofs", proofs::run),
    ("elementary", elementary::run),
    ("stack", stack::run),
    ("clean-build", clean_build::run),
    ("growth", growth::run),
    ("extremes", extremes::run),
    ("reach", reach::run),
];

fn scratch(name: &str) -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR"))
        .join("bench")
        .join(name)
}

fn main() {
    let wanted: Vec<String> = std::env::args()
        .skip(1)
        .filter(|word| !word.starts_with('-'))
        .collect();
    let names: Vec<&str> = SECTIONS.iter().map(|(name, _)| *name).collect();
    if let Some(unknown) = wanted.iter().find(|name| !names.contains(&name.as_str())) {
        eprintln!(
            "no section is named `{unknown}`; expected one of: {}",
            names.join(", ")
        );
        std::process::exit(2);
    }
    let project = Project::new(&scratch("peers"), DEPENDENCIES);
    let compiler = Compiler::new(
        &project,
        &["denary", "generic_array", "gnat", "hybrid_array", "typenum"],
    );
    for (name, section) in SECTIONS {
        if wanted.is_empty() || wanted.iter().any(|word| word == name) {
            println!("\n## {name}\n");
            section(&compiler);
        }
    }
}
