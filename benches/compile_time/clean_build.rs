//! A clean debug build of each library with its default features.

use denary_harness::{Compiler, Project};

use crate::measure::{RUNS, header};
use crate::{DEPENDENCIES, scratch};

const LIBRARIES: [&str; 3] = ["denary", "typenum", "gnat"];

/// Cargo builds a registry dependency like this. denary is a path one here, so it has to be told.
const BUILD: &[&str] = &[
    "build",
    "--quiet",
    "--offline",
    "--config=build.incremental=false",
    "--config=build.rustflags=['--cap-lints=allow']",
];

pub fn run(_: &Compiler) {
    let mut builds = LIBRARIES.map(|name| {
        let dependency = DEPENDENCIES.lines().find(|line| line.starts_with(name));
        let project = Project::new(&scratch(name), dependency.expect("it is listed"));
        project.cargo(&["fetch"]);
        (name, project, f64::INFINITY)
    });
    for _ in 0..RUNS {
        for (_, project, fastest) in &mut builds {
            project.cargo(&["clean"]);
            *fastest = fastest.min(project.cargo_seconds(BUILD));
        }
    }
    header(&["Library", "Clean debug build"]);
    for (name, _, seconds) in builds {
        println!("| {name} | {seconds:.2} s |");
    }
}
