//! One very long result, and input that must be refused quickly.

use denary_harness::{Compiler, Solver};
use num_bigint::BigInt;

use crate::library::Library;
use crate::measure::{cost, header, measure};

pub fn run(compiler: &Compiler) {
    header(&["In `nat!`", "Outcome", "denary"]);
    let ninety_nine = BigInt::from(99);
    let case = [&ninety_nine, &ninety_nine, &ninety_nine.pow(99)];
    let case = case.map(|value| Library::Denary.number(value, false));
    let source = Library::Denary.program("nat!($A ** $B)", &[case]);
    let source = format!("#![recursion_limit = \"512\"]\n{source}");
    let time = measure(compiler, "big_power", &source);
    println!("| `99 ** 99`, at a recursion limit of 512 | worked out | {time} |");

    let quoted = |input: &str| (format!("`{input}`"), input.to_owned(), "too large");
    for (label, input, message) in [
        quoted("9 ** 999999999"),
        quoted("factorial(100000)"),
        quoted("1 << 4000000000"),
        quoted("1e999999999"),
        ("5,000 digits".to_owned(), "9".repeat(5000), "too large"),
        (
            "5,000 nested parentheses".to_owned(),
            format!("{}1{}", "(".repeat(5000), ")".repeat(5000)),
            "nests more than 128 deep",
        ),
    ] {
        let source = format!("use denary::prelude::*; const _: &str = <nat!({input})>::STR;");
        let outcome = compiler.check("absurd", &source, Solver::Current);
        assert!(outcome.errors.contains(message), "{}", outcome.errors);
        println!("| {label} | refused: {message} | {} |", cost(&outcome));
    }
}
