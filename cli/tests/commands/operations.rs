//! Every operation in the macros' list, in each of its kinds, on generic operands.

use denary_harness::Solver;

use crate::run;

macro_rules! operations {
    ($($alias:ident: $name:literal($($parameter:ident),+) in [$($kind:ident)+] $(if $feature:ident)? => $answer:expr;)+) => {
        const ROWS: &[(&str, usize, &[&str])] =
            &[$(($name, [$(stringify!($parameter)),+].len(), &[$(stringify!($kind)),+])),+];
    };
}

include!("../../../macros/src/operations.rs");

/// A formula, and another that is the very same type and so is printed in its place.
const SAME_TYPE: &[(&str, &str)] = &[
    ("-A", "0 - A"),
    ("abs(A)", "max(A, 0)"),
    ("abs_diff(A, B)", "abs(A - B)"),
    ("div_euclid(A, B)", "A / B"),
    ("div_floor(A, B)", "A / B"),
    ("factorial(A)", "factorial(to_nat(A))"),
    ("fract(A)", "A % 1"),
    ("gcd(A, B)", "gcd(abs(A), abs(B))"),
    ("lcm(A, B)", "lcm(abs(A), abs(B))"),
    ("pow(A, B)", "A ** B"),
    ("recip(A)", "1 / A"),
    ("rem_euclid(A, B)", "A % B"),
    ("signum(A)", "min(A, 1)"),
    ("to_dec(A, B)", "round_ties_even(A, B)"),
];

fn spell(name: &str, count: usize) -> String {
    match count {
        _ if name.starts_with(char::is_alphabetic) => {
            format!("{name}({})", ["A", "B", "C"][..count].join(", "))
        }
        1 => format!("{name}A"),
        _ => format!("A {name} B"),
    }
}

#[test]
fn each_is_printed_as_its_formula() {
    let (mut source, mut formulas) = (
        "use denary::prelude::*; pub struct Of<T>(T);\n".to_owned(),
        Vec::new(),
    );
    for &(name, count, kinds) in ROWS {
        for kind in kinds {
            let (index, formula, called) =
                (formulas.len(), spell(name, count), kind.to_lowercase());
            source += &format!(
                "pub fn f{index}<A: {kind}, B: {kind}, C: {kind}>(a: Of<{called}!({formula})>) -> u8 {{ a }}\n"
            );
            formulas.push((kind, formula));
        }
    }
    for solver in Solver::BOTH {
        let errors = run("operations", &source, solver, &["check"]).errors;
        let found = errors
            .lines()
            .filter_map(|line| line.split_once("found struct `Of<")?.1.strip_suffix(">`"));
        let found = Vec::from_iter(found);
        assert_eq!(found.len(), formulas.len(), "{errors}");
        let is_wrong = |((_, written), printed): &(&(_, String), &str)| {
            written != printed && !SAME_TYPE.contains(&(written, printed))
        };
        assert_eq!(
            Vec::from_iter(formulas.iter().zip(found).filter(is_wrong)),
            []
        );
    }
}
