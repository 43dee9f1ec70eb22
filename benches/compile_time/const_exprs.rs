//! What `#[const_exprs]` costs to check, beside nightly's feature.

use denary_harness::{Compiler, Project, Solver};

use crate::measure::{compare, header};
use crate::scratch;

/// Each function has a formula of its own, and is called once.
fn program(name: &str, count: usize, [first_line, attribute]: [&str; 2]) -> (String, String) {
    let function = |index: usize| {
        let (length, added) = (index % 50, index + 1);
        format!(
            "{attribute} pub fn f{index}<const N: usize>(_: [u8; N]) -> [u8; N + {added}] {{ [0; N + {added}] }}
             pub fn call{index}() -> [u8; {}] {{ f{index}([0; {length}]) }}\n",
            length + added
        )
    };
    (
        format!("{name}_{count}"),
        format!(
            "{first_line}\n{}",
            String::from_iter((0..count).map(function))
        ),
    )
}

pub fn run(_: &Compiler) {
    let dependency = r#"denary = { path = DENARY, features = ["const-exprs"] }"#;
    let compiler = Compiler::new(
        &Project::new(&scratch("const_exprs"), dependency),
        &["denary"],
    );
    header(&[
        "Functions",
        "The attribute",
        "On the next solver",
        "Nightly's feature",
    ]);
    for count in [200, 2000] {
        let programs = [
            program("attribute", count, ["", "#[denary::const_exprs]"]),
            program("nightly", count, ["#![feature(generic_const_exprs)]", ""]),
        ];
        let (current, next) = (
            compare(&compiler, &programs, Solver::Current),
            compare(&compiler, &programs[..1], Solver::Next),
        );
        println!(
            "| {count} | {} | {} | {} |",
            current[0], next[0], current[1]
        );
    }
}
