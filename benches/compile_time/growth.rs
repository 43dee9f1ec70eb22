//! How the cost grows with the digits of the operands and the terms of an expression.

use denary_harness::Compiler;

use crate::arithmetic::{ADD, DIVIDE, GCD, MULTIPLY, SUBTRACT};
use crate::library::Library;
use crate::measure::{header, measure};

const RAISED_LIMIT: &str = "#![recursion_limit = \"1024\"]\n";
const EXPRESSIONS: usize = 20;

pub fn run(compiler: &Compiler) {
    let empty = measure(compiler, "empty", "type Zero = denary::nat!(0);");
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
            )
            .to_string()
        });
        println!("| {} | {count} | {} |", operation.name, times.join(" | "));
    }
}

/// A check of `A * 1 + A * 2 + …`, on a concrete `A` or through a generic function.
fn long_sum(a: usize, terms: usize, style: &str) -> String {
    let products: Vec<String> = (1..=terms).map(|factor| format!("A * {factor}")).collect();
    let value = format!("<nat!({})>::USIZE", products.join(" + "));
    let answer = a * (1..=terms).sum::<usize>();
    let (item, found) = match style {
        "concrete" => (format!("type A = nat!({a});"), value),
        _ => (
            format!("const fn sum<A: Nat>() -> usize {{ {value} }}"),
            format!("sum::<nat!({a})>()"),
        ),
    };
    format!("const _: () = {{ {item} assert!({found} == {answer}) }};\n")
}

fn terms(compiler: &Compiler) {
    header(&[&format!("{EXPRESSIONS} expressions"), "5 terms", "50 terms"]);
    for style in ["concrete", "generic"] {
        let times = [5, 50].map(|terms| {
            let sums = (0..EXPRESSIONS).map(|index| long_sum(100 + index, terms, style));
            let source = "use denary::prelude::*;\n".to_owned() + &sums.collect::<String>();
            measure(compiler, &format!("terms_{style}_{terms}"), &source).to_string()
        });
        println!("| {style} | {} |", times.join(" | "));
    }
}
