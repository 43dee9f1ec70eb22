//! The most digits that each operation handles at the default recursion limit.

use denary_harness::random::uniform;
use denary_harness::{Compiler, Solver};
use fastrand::Rng;

use crate::measure::header;

/// `A`, `B`, `C` and `D` have the digits in question, and `H` has half as many.
const EXPRESSIONS: &[&str] = &[
    "nat!(A)",
    "nat!(A + B)",
    "nat!(abs_diff(A, B))",
    "nat!(A * B)",
    "nat!(A * 7)",
    "nat!(A / B)",
    "nat!(A / H)",
    "nat!(gcd(A, B))",
    "nat!(H ** 2)",
    "nat!(isqrt(A))",
    "nat!(iroot(A, 3))",
    "nat!(ilog2(A))",
    "nat!(A & B)",
    "dec!(div(A, B, 3))",
    "dec!(sqrt(A, 3))",
    "sci!(sig(A, exponent(A) + 1) * B)",
    "ratio!(A / B + C / D)",
    "complex!((A + B * i) / (C + D * i))",
];

/// `L` is a list of exponents from −3 to 3.
const ON_LISTS: &[&str] = &[
    "list::Len<L>",
    "list::Sum<L, L>",
    "list::Diff<L, L>",
    "list::Scaled<L, ratio!(1 / 2)>",
    "list::Total<L>",
    "list::At<L, nat!(list::Len<L> - 1)>",
    "cond!(L == L)",
];

const MOST: usize = 130;

fn compiles(compiler: &Compiler, expression: &str, digits: usize, solver: Solver) -> bool {
    let (mut source, mut rng) = ("use denary::prelude::*;\n".to_owned(), Rng::with_seed(1));
    for (name, count) in [
        ("A", digits),
        ("B", digits),
        ("C", digits),
        ("D", digits),
        ("H", digits.div_ceil(2)),
    ] {
        source += &format!("type {name} = nat!({});\n", uniform(&mut rng, count));
    }
    source += &format!("const _: &str = <{expression}>::STR;");
    let outcome = compiler.check("reach", &source, solver);
    assert!(
        outcome.passed || outcome.errors.contains("error"),
        "rustc crashed on {expression}"
    );
    outcome.passed
}

fn compiles_on_list(compiler: &Compiler, expression: &str, length: usize, solver: Solver) -> bool {
    let mut rng = Rng::with_seed(1);
    let elements = String::from_iter((0..length).map(|_| format!("{},", rng.i32(-3..=3))));
    let source = format!(
        "use denary::prelude::*; type L = list![{elements}]; const _: Option<{expression}> = None;"
    );
    compiler.check("reach", &source, solver).passed
}

pub fn run(compiler: &Compiler) {
    table(compiler, "Digits", EXPRESSIONS, compiles);
    println!();
    table(compiler, "Elements", ON_LISTS, compiles_on_list);
}

type Attempt = fn(&Compiler, &str, usize, Solver) -> bool;

fn table(compiler: &Compiler, unit: &str, expressions: &[&str], compiles: Attempt) {
    header(&[unit, "Default solver", "Next solver"]);
    let lengths: Vec<usize> = (1..=MOST).collect();
    for expression in expressions {
        let [default, next] = Solver::BOTH.map(|solver| {
            lengths.partition_point(|&digits| compiles(compiler, expression, digits, solver))
        });
        println!("| `{expression}` | {default} | {next} |");
    }
}
