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
    let assembly = COMPILER.assembly(
        "branch",
        "use denary::prelude::*;
         unsafe extern \"C\" { safe fn arm_taken(); safe fn arm_left_out(); }
         pub fn choose<N: Nat>() { <cond!(N > 0)>::branch((), |()| arm_taken(), |()| arm_left_out()) }
         #[unsafe(no_mangle)] pub fn run() { choose::<nat!(1)>() }",
    );
    assert!(assembly.contains("arm_taken") && !assembly.contains("arm_left_out"));
}

#[test]
fn a_chain_may_have_as_many_arms_as_the_macro_accepts() {
    let arms =
        String::from_iter((0..125).map(|arm| format!("if N == {arm} {{ {} }} else ", 2 * arm)));
    let mut source = format!(
        "use denary::prelude::*;
         denary::type_fn! {{ type Twice<N: Nat>: Nat = {arms} {{ Twice(N - 100) }}; }}
         denary::type_fn! {{ type Sum<N: Nat>: Nat = 1 + {arms} {{ 7 }}; }}
         static_assert!(Twice(324) == 248 && Sum(124) == 249 && Sum(125) == 8);"
    );
    for arm in [0, 11, 12, 13, 24, 124] {
        source += &format!("static_assert!(Twice({arm}) == 2 * {arm});");
    }
    for solver in Solver::BOTH {
        let outcome = COMPILER.check("chain", &source, solver);
        assert!(outcome.passed, "{}", outcome.errors);
    }
}

#[test]
fn a_ring_of_functions_runs() {
    let function = |index: usize| {
        format!(
            "type F{index}<N: Nat>: Nat = if N == 0 {{ {index} }} else {{ F{}(N - 1) }};",
            (index + 1) % 300
        )
    };
    let source = format!(
        "use denary::prelude::*; denary::type_fn! {{ {} }} static_assert!(F290(25) == 15);",
        String::from_iter((0..300).map(function))
    );
    let outcome = COMPILER.check("ring", &source, Solver::Current);
    assert!(outcome.passed, "{}", outcome.errors);
}
