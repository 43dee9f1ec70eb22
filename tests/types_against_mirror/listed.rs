//! Every operation in the macros' list, in each of its kinds, against the mirror and the docs.

use std::cmp::{max_by, min_by};
use std::fmt::Display;
use std::str::FromStr;

use denary::mirror::{Complex, Dec, Int, Nat, Ratio, Reason, Sci};
use denary_harness::Solver;

use crate::program::{Program, Spelled, parse};

/// What a mirror method returns.
trait Answer {
    fn check(self, program: &mut Program, expression: &str);
}

impl<T: Spelled> Answer for Result<T, Reason> {
    fn check(self, program: &mut Program, expression: &str) {
        program.checked(expression, self);
    }
}

impl<T: Spelled> Answer for T {
    fn check(self, program: &mut Program, expression: &str) {
        program.same(expression, self);
    }
}

fn whole<T: FromStr>(operand: &impl Display) -> Option<T> {
    let text = operand.to_string();
    text.parse::<i8>().ok().and(text.parse().ok())
}

/// Each way to give `COUNT` operands of a kind.
fn operands<T: Spelled + FromStr<Err: std::fmt::Debug>, const COUNT: usize>() -> Vec<[T; COUNT]> {
    let values = match T::MACRO {
        "nat" => ["0", "1", "3", "14"],
        "int" => ["0", "-2", "3", "-14"],
        "dec" => ["0", "-2", "3", "2.25"],
        "ratio" => ["0", "-2", "3", "-7/2"],
        "complex" => ["0", "-2", "3", "1/2-2i"],
        _ => ["0", "-2", "3", "2.50"],
    };
    let choose = |choice: usize| std::array::from_fn(|at| parse(values[(choice >> (2 * at)) % 4]));
    (0..1 << (2 * COUNT)).map(choose).collect()
}

fn spell(name: &str, operands: &[String]) -> String {
    match operands {
        _ if name.starts_with(char::is_alphabetic) => format!("{name}({})", operands.join(", ")),
        [only] => format!("{name}{only}"),
        _ => operands.join(&format!(" {name} ")),
    }
}

macro_rules! check {
    ($program:ident, $kind:ident, $name:literal, ($($parameter:ident),+), $answer:expr) => {
        let mut check = |[$($parameter),+]: &[$kind; [$(stringify!($parameter)),+].len()]| {
            $program.within::<$kind>();
            $answer.check(&mut $program, &spell($name, &[$($parameter.spelled()),+]));
            Some(())
        };
        assert!(operands().iter().filter_map(&mut check).count() > 0);
    };
}

macro_rules! operations {
    ($($alias:ident: $name:literal $parameters:tt in [$($kind:ident)+] $(if $feature:ident)? => $answer:expr;)+) => {
        fn program() -> Program {
            let mut program = Program::new();
            $($(check!(program, $kind, $name, $parameters, ($answer));)+)+
            program
        }

        /// Each name, with its parameters and the kinds of one row.
        const ROWS: &[(&str, &str, &[&str])] = &[$(($name, stringify!($parameters), &[$($kind::MACRO),+])),+];
    };
}

include!("../../macros/src/operations.rs");

#[test]
fn each_agrees_with_the_mirror_on_the_current_solver() {
    program().compile("listed_current", Solver::Current);
}

#[test]
fn each_agrees_with_the_mirror_on_the_next_solver() {
    program().compile("listed_next", Solver::Next);
}

/// Adds `value` to the group named `key`, keeping the order in which groups first came.
fn group(groups: &mut Vec<(String, Vec<String>)>, key: String, value: String) {
    match groups.iter_mut().find(|(name, _)| *name == key) {
        Some((_, values)) => values.push(value),
        None => groups.push((key, vec![value])),
    }
}

#[test]
fn the_docs_have_the_table() {
    let (mut spellings, mut rows) = (Vec::new(), Vec::new());
    for kind in ["nat", "int", "dec", "ratio", "complex", "sci"] {
        for (name, parameters, _) in ROWS.iter().filter(|row| row.2.contains(&kind)) {
            let parameters = parameters.trim_matches(['(', ')']).split(", ");
            let spelling = spell(name, &Vec::from_iter(parameters.map(str::to_owned)));
            let cell = format!("`{}`", spelling.replace('|', "\\|"));
            group(&mut spellings, cell, format!("`{kind}!`"));
        }
    }
    for (spelling, macros) in spellings {
        group(&mut rows, macros.join(" "), spelling);
    }
    let row =
        |(macros, names): &(String, Vec<String>)| format!("| {macros} | {} |\n", names.join(" "));
    let table = format!("|---|---|\n{}\n", String::from_iter(rows.iter().map(row)));
    assert!(
        include_str!("../../docs/expressions.md").contains(&table),
        "the table of operations in docs/expressions.md should be:\n{table}"
    );
}

/// Conditions choose among the kinds' own operations, by what each operand turns out to be.
fn conditions(solver: Solver) {
    let mut program = Program::new();
    let operands = ["0", "3", "-2", "0.02", "-2.5", "7/2"].map(|text| {
        let kind = if text.contains('.') { "dec" } else { "ratio" };
        (format!("{kind}!({text})"), parse::<Ratio>(text))
    });
    for (left, a) in &operands {
        for (right, b) in &operands {
            let power = whole(b).map_or(Err(Reason::NotAnInteger), |exponent| {
                a.checked_pow(&exponent)
            });
            for (formula, answer) in [
                ("$a + $b", Ok(a + b)),
                ("$a - $b", Ok(a - b)),
                ("-$a * abs($b)", Ok(-a * b.abs())),
                ("$a / $b", a.checked_div(b)),
                ("$a % $b", a.checked_rem(b)),
                ("$a ** $b", power),
                (
                    "2 * min($a, $b) - max($a, $b)",
                    Ok(a.min(b) + a.min(b) - a.max(b)),
                ),
            ] {
                let formula = formula.replace("$a", left).replace("$b", right);
                program.line(&match answer {
                    Ok(answer) => format!("static_assert!({formula} == {});", answer.spelled()),
                    Err(reason) => format!(
                        "const _: Option<Undefined<{reason:?}>> = None::<cond!({formula} == 0)>;"
                    ),
                });
            }
        }
    }
    program.compile(&format!("conditions_{solver:?}"), solver);
}

#[test]
fn conditions_are_exact_on_the_current_solver() {
    conditions(Solver::Current);
}

#[test]
fn conditions_are_exact_on_the_next_solver() {
    conditions(Solver::Next);
}
