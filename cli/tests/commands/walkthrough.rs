//! Follows docs/getting-started.md: each command must print what the page shows, for the program
//! before it.

use std::fs;
use std::path::Path;

use denary_harness::Solver;

use crate::{PROGRAM, assert_has, finish, prepare};

#[test]
fn each_step_prints_what_the_page_shows() {
    let page = Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs/getting-started.md");
    let page = fs::read_to_string(page).unwrap();
    for solver in Solver::BOTH {
        let (mut program, mut steps) = (("", ""), 0);
        for block in page.split("```").skip(1).step_by(2) {
            let (language, text) = block.split_once('\n').unwrap();
            if language.starts_with("rust") {
                program = (language, text);
            }
            let Some((command, shown)) = text
                .strip_prefix("$ cargo ")
                .and_then(|rest| rest.split_once('\n'))
            else {
                continue;
            };
            let tool = if command.starts_with("denary") {
                PROGRAM
            } else {
                env!("CARGO")
            };
            let run = finish(prepare("packets", program.1, solver, tool).args(command.split(' ')));
            assert_eq!(
                run.status != Some(0),
                program.0.contains("compile_fail"),
                "{}",
                run.errors
            );
            // The next solver words the compiler's own notes differently.
            let lines = shown.lines().take(if solver == Solver::Current {
                usize::MAX
            } else {
                1
            });
            assert_has(
                &(run.output + &run.errors),
                &Vec::from_iter(lines.map(str::trim)),
            );
            steps += 1;
        }
        assert!(steps >= page.matches("```rust").count());
    }
}
