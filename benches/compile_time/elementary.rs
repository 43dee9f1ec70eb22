//! One call of each elementary function, which no peer has.

use denary_harness::{Compiler, Project, Solver};

use crate::measure::{compare, cost, header};
use crate::scratch;

/// Each solver, with the places that it is promised.
const SOLVERS: [(Solver, &str); 2] = [(Solver::Current, "15"), (Solver::Next, "9")];

const CALLS: &[&str] = &[
    "dec!(pi(P))",
    "dec!(exp(9.876543210987654, P))",
    "dec!(ln(9.876543210987654, P))",
    "dec!(sin(9.876543210987654, P))",
    "dec!(cos(9.876543210987654, P))",
    "dec!(atan(9.876543210987654, P))",
    "dec!(atan2(-8.876543210987654, -9.123456789012345, P))",
    "complex!(arg(8.876543210987654 - 9.123456789012345i, P))",
];
/// For each solver, an argument of `exp` whose first estimate leaves the rounding in doubt.
const NEAR_TIES: [&str; 2] = ["9.87650000000001", "9.876500000102729"];

fn program(call: &str) -> String {
    format!("use denary::prelude::*; const _: &str = <{call}>::STR;")
}

fn row(compiler: &Compiler, label: &str, calls: [String; 2]) {
    let times = SOLVERS.iter().zip(calls).map(|((solver, places), call)| {
        let source = program(&call.replace('P', places));
        compare(compiler, &[("elementary".to_owned(), source)], *solver)[0].to_string()
    });
    println!("| {label} | {} |", Vec::from_iter(times).join(" | "));
}

pub fn run(_: &Compiler) {
    let dependency = r#"denary = { path = DENARY, features = ["elementary"] }"#;
    let compiler = Compiler::new(
        &Project::new(&scratch("elementary"), dependency),
        &["denary"],
    );
    header(&[
        "One call",
        "Current solver, 15 places",
        "Next solver, 9 places",
    ]);
    for &call in CALLS {
        row(
            &compiler,
            &format!("`{call}`"),
            [call, call].map(str::to_owned),
        );
    }
    let near_ties = NEAR_TIES.map(|x| format!("dec!(exp({x}, P))"));
    row(
        &compiler,
        "`exp` of about 9.9, so near a tie that it tries twice",
        near_ties,
    );
    for call in ["dec!(exp(1e9, 2))", "dec!(pi(100000))"] {
        let [current, next] = SOLVERS.map(|(solver, _)| {
            let outcome = compiler.check("absurd", &program(call), solver);
            assert!(outcome.errors.contains("too large"), "{}", outcome.errors);
            cost(&outcome)
        });
        println!("| `{call}`, refused | {current} | {next} |");
    }
}
