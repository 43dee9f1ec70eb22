//! A clean debug build of each library with its default features.

use std::time::Instant;

use denary_harness::{Compiler, Project};

use crate::measure::header;
use crate::{DEPENDENCIES, scratch};

const RUNS: usize = 7;

pub fn run(_: &Compiler) {
    header(&["Library", "Clean debug build"]);
    for name in ["denary", "typenum", "gnat"] {
        let dependency = DEPENDENCIES.lines().find(|line| line.starts_with(name));
        let project = Project::new(&scratch(name), dependency.expect("it is listed"));
        project.cargo(&["fetch"]);
        let build = |_| {
            project.cargo(&["clean"]);
            let start = Instant::now();
            // Cargo builds registry dependencies without incremental state, but not path ones.
            project.cargo(&["build", "--offline", "--config=build.incremental=false"]);
            start.elapsed().as_secs_f64()
        };
        let seconds = (0..RUNS).map(build).fold(f64::INFINITY, f64::min);
        println!("| {name} | {seconds:.2} s |");
    }
}
