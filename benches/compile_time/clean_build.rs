//! A clean debug build of each library with its default features, and of what the attribute adds.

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
    let plain = LIBRARIES.map(|name| {
        (
            name,
            DEPENDENCIES
                .lines()
                .find(|line| line.starts_with(name))
                .expect("it is listed")
                .to_owned(),
        )
    });
    let syn = include_str!("../../macros/attribute/Cargo.toml")
        .lines()
        .find(|line| line.starts_with("syn"))
        .expect("it is listed");
    let attribute = [
        (
            "denary with const-exprs",
            r#"denary = { path = DENARY, features = ["const-exprs"] }"#.to_owned(),
        ),
        // A macro's dependencies are built with no debug information.
        ("syn", format!("{syn}\n[profile.dev]\ndebug = false")),
    ];
    let mut builds = Vec::from_iter(plain.into_iter().chain(attribute).map(
        |(name, dependency)| {
            let project = Project::new(&scratch(&name.replace(' ', "_")), &dependency);
            project.cargo(&["fetch"]);
            (name, project, f64::INFINITY)
        },
    ));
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
