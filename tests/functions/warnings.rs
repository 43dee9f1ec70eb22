//! The warning about an exact `/` between integers.

use denary_harness::Solver;

use crate::COMPILER;

/// Each is one line of a program, with the warnings that it gives.
const LINES: &[(&str, usize)] = &[
    (
        "use denary::{prelude::*, type_fn}; pub trait Set { type K: Nat; } type Odd = nat!(13);",
        0,
    ),
    ("pub fn a<N: Nat>() { generic_assert!(N / 8 * 8 == N); }", 1),
    (
        "pub fn b<P: Set, I: Int>() { generic_assert!((P::K + 7) / 8 > I / -2); }",
        2,
    ),
    (
        "pub fn c<N: Nat, X: Ratio>() { generic_assert!(X / 8 < N / X && N / 0.5 > 1 / 3); }",
        0,
    ),
    (
        "pub fn d<N: Nat>() { generic_assert!(nat!(N / 8) <= ratio!(N / 8)); }",
        0,
    ),
    ("static_assert!(Odd / 8 > 1);", 1),
    (
        "static_assert!(Odd * 8 / 4 == 26 && 13 / 8 > 1 && dec!(1.5) / 4 > 0);",
        0,
    ),
    (
        "type_fn! { pub type Store<B: Nat> = if (B + 7) / 8 == 1 { u8 } else { u64 }; }",
        1,
    ),
    (
        "type_fn! { pub type Fits<P: Set>: Bool = P::K / Odd > 0; }",
        1,
    ),
    (
        "type_fn! { pub type Half<X: Ratio>: Bool = X / 2 > 0; pub type Of<N: Nat>: Ratio = N / 2; }",
        0,
    ),
    ("pub type Known = cond!({ 12 + 1 } / 8 > 1);", 1),
    ("pub type Unknown<X> = cond!(X / 8 > 1 / 8);", 0),
];

#[test]
fn it_comes_where_a_reader_would_expect_rusts_division() {
    let source = String::from_iter(LINES.iter().map(|(line, _)| format!("{line}\n")));
    let expected = LINES
        .iter()
        .zip(1..)
        .flat_map(|((_, count), line)| vec![line; *count]);
    for solver in Solver::BOTH {
        let outcome = COMPILER.lint("warnings", &source, solver);
        let mut found = outcome.diagnostics("warning");
        found.sort_by_key(|(_, line)| *line);
        assert!(
            outcome.passed && found.iter().map(|(_, line)| *line).eq(expected.clone()),
            "{}",
            outcome.errors
        );
        assert!(
            found
                .iter()
                .all(|(message, _)| message.contains("nat!(") && message.contains("ratio!("))
        );
    }
}
