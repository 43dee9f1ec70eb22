//! `type_fn!`, choices and const tables. `checked`, `rule` and `tables` compile only if their assertions
//! hold, and are compiled once more on the next solver.

mod branch;
mod checked;
mod generated;
mod interpreter;
mod rule;
mod tables;
mod warnings;

use denary_harness::{COMPILER, Solver};

#[test]
fn the_assertions_hold_on_the_next_solver() {
    for source in [
        include_str!("checked.rs"),
        include_str!("rule.rs"),
        include_str!("tables.rs"),
    ] {
        let outcome = COMPILER.check("functions", source, Solver::Next);
        assert!(outcome.passed, "{}", outcome.errors);
    }
}

#[test]
fn a_constant_outside_its_table_is_refused() {
    static_assertions::assert_impl_all!(tables::Width<69>: denary::ToNat);
    static_assertions::assert_not_impl_any!(tables::Width<70>: denary::ToInt, denary::Defined);
    static_assertions::assert_not_impl_any!(tables::Made<7>: denary::ToInt);
    static_assertions::assert_not_impl_any!(tables::Made<-300>: denary::ToNat);
}

#[test]
fn a_function_that_never_ends_is_an_error() {
    for solver in Solver::BOTH {
        for call in [
            "Endless(N + 1)",
            "Endless(N)",
            "Endless(2 * N)",
            "1 + Endless(N + 1)",
        ] {
            let source = format!(
                "use denary::prelude::*;
                 denary::type_fn! {{ type Endless<N: Nat>: Nat = if N == 0 {{ 0 }} else {{ {call} }}; }}
                 const _: usize = <nat!(Endless(1))>::USIZE;"
            );
            let outcome = COMPILER.check("endless", &source, solver);
            // The current solver words some overflows in the second way.
            assert!(
                outcome.overflowed() || outcome.errors.contains("type annotations needed"),
                "{call} on {solver:?}: {}",
                outcome.errors
            );
        }
    }
}

#[test]
fn the_arm_not_taken_is_left_out_of_an_optimised_build() {
    let source = include_str!("branch.rs").replace("#[test]\nfn", "#[unsafe(no_mangle)]\npub fn");
    assert!(
        COMPILER
            .assembly("branch", &source)
            .contains("one_arm_runs")
    );
}
