//! `#[const_exprs]`, `ToConst` and the open table. `ui-tests` has their errors.

mod calls;
mod derives;
mod fields;
mod functions;
mod impls;
mod method_list;
mod methods;
mod names;
mod programs;
mod random;
mod requirements;
mod table;
mod traits;
mod types;
mod valid_code;

use denary_harness::{COMPILER, Solver};

/// Each file of items, as a program that runs its tests, and allows no warning and no `unsafe`.
fn each_kind_of_item(solver: Solver) {
    for (name, source) in [
        ("calls", include_str!("calls.rs")),
        ("derives", include_str!("derives.rs")),
        ("fields", include_str!("fields.rs")),
        ("functions", include_str!("functions.rs")),
        ("impls", include_str!("impls.rs")),
        ("methods", include_str!("methods.rs")),
        ("names", include_str!("names.rs")),
        ("requirements", include_str!("requirements.rs")),
        ("traits", include_str!("traits.rs")),
        ("types", include_str!("types.rs")),
    ] {
        let tests = source
            .split("#[test]\npub fn ")
            .skip(1)
            .filter_map(|rest| rest.split_once(' '));
        let calls = String::from_iter(tests.map(|(call, _)| format!("{call};")));
        let program = format!(
            "#![deny(warnings)] #![forbid(unsafe_code)] {} fn main() {{ {calls} print!(\"{calls}\") }}",
            source.replace("#[test]", "")
        );
        assert!(
            COMPILER
                .execute(&format!("{name}_{solver:?}"), &program, solver)
                .ends_with("();")
        );
    }
}

#[test]
fn each_kind_of_item_on_the_current_solver() {
    each_kind_of_item(Solver::Current);
}

#[test]
fn each_kind_of_item_on_the_next_solver() {
    each_kind_of_item(Solver::Next);
}

#[test]
fn the_optimised_code_is_that_of_concrete_lengths() {
    let program = |definition: &str, length: &str| {
        format!(
            "{definition} -> [u8; {length}] {{
                 let mut both = [0; {length}];
                 both[..A].copy_from_slice(&a);
                 both[A..].copy_from_slice(&b);
                 both
             }}
             #[unsafe(no_mangle)] pub fn joined(a: [u8; 24], b: [u8; 40]) -> [u8; 64] {{ join(a, b) }}"
        )
    };
    let sources = [
        program(
            "#[denary::const_exprs] fn join<const A: usize, const B: usize>(a: [u8; A], b: [u8; B])",
            "A + B",
        ),
        program(
            "const A: usize = 24; fn join(a: [u8; 24], b: [u8; 40])",
            "64",
        ),
    ];
    let [generic, concrete] = sources.map(|source| {
        let assembly = COMPILER.assembly("lengths", &source);
        Vec::from_iter(
            assembly
                .lines()
                .filter(|line| !line.trim_start().starts_with('.'))
                .map(str::to_owned),
        )
    });
    assert!(generic.len() > 2);
    assert_eq!(generic, concrete);
}
