//! What `prove!` adds to a check, how soon it gives up, and the long test of the prover.

use std::process::Command;

use denary_harness::{Compiler, Project, Solver};

use crate::measure::{compare, cost, header};
use crate::scratch;

#[path = "../../macros/src/prove/claims.rs"]
mod claims;

const PROOFS: usize = 200;

/// `$K` is a number that differs from one proof to the next.
const EVERYDAY: &[&str] = &[
    "A + $K + 1 == 1 + A + $K",
    "(A + B) * $K == $K * B + A * $K",
    "(A + $K) * B == A * B + $K * B",
    "A - 1 + $K == A + $K - 1 where A: NonZero",
    "B / 4 * 4 + $K == B + $K where B: MultipleOf<nat!(8)>",
    "2 * A + $K < 512 + $K where A: LessThan<nat!(256)>",
    "div_ceil(A, $K) * $K >= A",
    "min(A, $K) + max(A, $K) == A + $K",
];

fn explosive() -> [(&'static str, String); 6] {
    let joined = |count: usize, term: &dyn Fn(usize) -> String| {
        Vec::from_iter((0..count).map(term)).join(" + ")
    };
    let distances = joined(40, &|at| format!("abs_diff(X{at}, X{})", (at + 1) % 40));
    [
        (
            "a power of a sum",
            format!("({}) ** 40 >= 0", joined(12, &|at| format!("X{at}"))),
        ),
        (
            "powers of two bases",
            "10 ** X0 >= 2 ** (3 * X0)".to_owned(),
        ),
        (
            "12 logarithms",
            format!(
                "{} <= 12 * ilog2({} + 1)",
                joined(12, &|at| format!("ilog2(X{at} + 1)")),
                joined(12, &|at| format!("X{at}"))
            ),
        ),
        ("a huge exponent", "X0 ** 1000000000000 >= 0".to_owned()),
        (
            "40 cases in a ring",
            format!("{distances} >= 2 * abs_diff(X0, X20)"),
        ),
        (
            "30 remainders",
            format!(
                "{} != 1234567",
                joined(30, &|at| format!(
                    "(X0 * {} + X1 * {}) % {}",
                    9973 + at * at,
                    7919 + at,
                    100_003 + 2 * at
                ))
            ),
        ),
    ]
}

fn function(name: usize, body: &str) -> String {
    format!(
        "pub fn f{name}<A: Nat + NonZero + LessThan<nat!(256)>, B: Nat + MultipleOf<nat!(8)>>() {{ {body} }}\n"
    )
}

/// What each claim of `claims.txt` adds. Only the macro is run, so no bound need be in scope.
fn families(compiler: &Compiler) {
    let names = String::from_iter(('A'..='Z').map(|name| format!("{name},")));
    let seconds = |claim: &str| {
        let source = format!(
            "use denary::{{consts::*, prelude::*}}; fn f<{names}>() {{ denary::prove!({claim}); }}"
        );
        (0..3)
            .map(|_| compiler.expand("family", &source).seconds)
            .fold(f64::INFINITY, f64::min)
    };
    let floor = seconds("A == A");
    let mut costs =
        Vec::from_iter(claims::claims().map(|[claim, _]| ((seconds(&claim) - floor) * 1e3, claim)));
    costs.sort_by(|a, b| a.0.total_cmp(&b.0));
    header(&[&format!("Of {} claims", costs.len()), "Milliseconds"]);
    println!("| the median | {:.0} |", costs[costs.len() / 2].0);
    for (cost, claim) in &costs[costs.len() - 4..] {
        println!("| `{claim}` | {cost:.0} |");
    }
}

pub fn run(_: &Compiler) {
    let dependency = r#"denary = { path = DENARY, features = ["prove"] }"#;
    let compiler = Compiler::new(&Project::new(&scratch("prove"), dependency), &["denary"]);
    let program = |name: &str, body: &dyn Fn(usize) -> String| {
        let functions = String::from_iter((0..PROOFS).map(|index| function(index, &body(index))));
        (
            name.to_owned(),
            format!("use denary::{{prelude::*, prove}};\n{functions}"),
        )
    };
    let proof = |index: usize| {
        format!(
            "prove!({});",
            EVERYDAY[index % EVERYDAY.len()].replace("$K", &(index + 2).to_string())
        )
    };
    let programs = [
        program("without", &|_| String::new()),
        program("with", &proof),
    ];
    header(&[
        "Solver",
        &format!("{PROOFS} functions"),
        "With a proof in each",
    ]);
    for solver in Solver::BOTH {
        let times = compare(&compiler, &programs, solver);
        println!("| {solver:?} | {} | {} |", times[0], times[1]);
    }

    println!();
    families(&compiler);

    println!();
    header(&["Built to explode", "Outcome", "Cost"]);
    let unknowns = String::from_iter((0..40).map(|at| format!("X{at}: denary::Nat,")));
    for (name, claim) in explosive() {
        let outcome = compiler.check(
            "explosive",
            &format!("fn f<{unknowns}>() {{ denary::prove!({claim}); }}"),
            Solver::Current,
        );
        let message = outcome
            .diagnostics("error")
            .first()
            .map_or("accepted", |error| error.0);
        println!("| {name} | {message} | {} |", cost(&outcome));
    }

    println!();
    header(&[
        "Random claims, against brute force",
        "Proved",
        "Refuted",
        "Undecided",
    ]);
    let test = Command::new(env!("CARGO"))
        .args(
            "test --quiet --package denary-macros --features prove --lib -- --ignored --nocapture"
                .split(' '),
        )
        .output()
        .expect("Cargo runs");
    assert!(
        test.status.success(),
        "{}",
        String::from_utf8_lossy(&test.stderr)
    );
    let report = String::from_utf8_lossy(&test.stdout);
    report
        .lines()
        .filter(|line| line.starts_with('|'))
        .for_each(|line| println!("{line}"));
}
