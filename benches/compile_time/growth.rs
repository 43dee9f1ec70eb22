//! How the cost grows with the digits of the operands and the terms of an expression.

use denary_harness::{Compiler, Solver};

use crate::arithmetic::{ADD, DIVIDE, GCD, MULTIPLY, SUBTRACT};
use crate::library::Library;
use crate::measure::{header, measure};

const RAISED_LIMIT: &str = "#![recursion_limit = \"1024\"]\n";
const EXPRESSIONS: usize = 20;

pub fn run(compiler: &Compiler) {
    let empty = measure(
        compiler,
        "empty",
        "type Zero = denary::nat!(0);",
        Solver::Default,
    );
    println!("A crate with one literal: {empty}\n");
    digits(compiler);
    println!();
    terms(compiler);
}

fn digits(compiler: &Compiler) {
    header(&["Operation", "Sums", "10 digits", "30 digits", "100 digits"]);
    for (operation, count) in [
        (ADD, 100),
        (SUBTRACT, 100),
        (MULTIPLY, 3),
        (DIVIDE, 3),
        (GCD, 3),
    ] {
        let times = [10, 30, 100].map(|digits| {
            let right = if operation.name == DIVIDE.name {
                digits / 2
            } else {
                digits
            };
            let program =
                operation.program(Library::Denary, &operation.cases(count, digits, right));
            let source = RAISED_LIMIT.to_owned() + &program.expect("denary has every operation");
            measure(
                compiler,
                &format!("growth_{}_{digits}", operation.name),
                &source,
                Solver::Default,
            )
            .to_string()
        });
        println!("| {} | {count} | {} |", operation.name, times.join(" | "));
    }
}

fn terms(compiler: &Compiler) {
    header(&[&format!("{EXPRESSIONS} expressions"), "5 terms", "50 terms"]);
    for style in ["concrete", "generic"] {
        let times = [5, 50].map(|terms| {
            let mut source = "use denary::prelude::*;\n".to_owned();
            for index in 0..EXPRESSIONS {
                let (a, factors) = (100 + index, 1..=terms);
                let answer = a * factors.clone().sum::<usize>();
                let sum = factors.map(|factor| format!("A * {factor}")).collect::<Vec<_>>().join(" + ");
                source += &match style {
                    "concrete" => format!("const _: () = {{ type A = nat!({a}); assert!(<nat!({sum})>::USIZE == {answer}) }};\n"),
                    _ => format!(
                        "const fn sum{index}<A: Nat>() -> usize {{ <nat!({sum})>::USIZE }}
                         const _: () = assert!(sum{index}::<nat!({a})>() == {answer});\n"
                    ),
                };
            }
            measure(compiler, &format!("terms_{style}_{terms}"), &source, Solver::Default).to_string()
        });
        println!("| {style} | {} |", times.join(" | "));
    }
}
