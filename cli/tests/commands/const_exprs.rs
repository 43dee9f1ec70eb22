//! The formulas of `#[const_exprs]`.

use denary_harness::Solver;

use crate::{assert_has, run};

const HEADER: &str = "use denary::const_exprs; pub struct Of<const V: usize>;
#[const_exprs] pub trait Wire { #[type_const] const SIZE: usize; }
#[const_exprs] pub const fn larger(a: usize, b: usize) -> usize { if a > b { a } else { b } }
#[const_exprs] pub const fn up(n: usize) -> usize { n + 1 }
#[const_exprs] pub const fn sum(x: usize, y: usize, z: usize) -> usize { x + y + z }\n";

const FORMULAS: [&str; 14] = [
    "A + 1",
    "2 * A",
    "(A + B) * 3 / (B - 1) % 7",
    "A << 2 >> B",
    "!A & B | A ^ 5000",
    "A.div_ceil(8) + (A + B).next_power_of_two()",
    "A as u8 as usize",
    "if A < B && B <= 9 || A == 3 { A } else { B }",
    "(A > B) as usize + (A >= B) as usize + (A != B) as usize",
    "larger(A, B + 1)",
    "sum(up(A), 0, B)",
    "sum(1, 2, A)",
    "W::SIZE + A",
    "-(A as i32) as usize",
];

macro_rules! methods {
    ($($operation:ident: $name:ident($($argument:ident)?) for $class:ident -> $result:ident $(or $block:tt)?;)+) => {
        const METHODS: &[[&str; 4]] = &[$([stringify!($name), stringify!($($argument)?), stringify!($class), stringify!($result)]),+];
    };
}

include!("../../../macros/attribute/src/formula/method_list.rs");

/// A formula of the type `usize` that calls the method.
fn call([name, argument, class, result]: &[&str; 4]) -> String {
    let receiver = if *class == "Signed" {
        "(A as i32)"
    } else {
        "A"
    };
    let argument = if argument.is_empty() { "" } else { "3" };
    let cast = if *class == "Signed" || *result == "U32" {
        " as usize"
    } else {
        ""
    };
    format!("{receiver}.{name}({argument}){cast}")
}

#[test]
fn each_is_shown_as_it_was_written() {
    let mut source = HEADER.to_owned();
    let formulas = Vec::from_iter(
        FORMULAS
            .map(str::to_owned)
            .into_iter()
            .chain(METHODS.iter().map(call)),
    );
    for (index, formula) in formulas.iter().enumerate() {
        let parameters = "W: Wire, const A: usize, const B: usize";
        source += &format!(
            "#[const_exprs] pub fn carried{index}<{parameters}>(a: Of<{{ {formula} }}>) -> u8 {{ a }}
             #[const_exprs] pub fn needs{index}<{parameters}>(_: (W, Of<A>, Of<B>)) where [(); {formula}]: {{}}
             #[const_exprs] pub fn lacks{index}<{parameters}>(a: (W, Of<A>, Of<B>)) where [(); A * B + W::SIZE]: {{ needs{index}(a) }}\n"
        );
    }
    for solver in Solver::BOTH {
        let errors = run("formulas", &source, solver, &["check"]).errors;
        for formula in &formulas {
            assert_has(
                &errors,
                &[
                    &format!("found struct `Of<{{ {formula} }}>`"),
                    &format!("for `{formula}`"),
                ],
            );
        }
    }
}

#[test]
fn errors_about_values_lose_the_hidden_types() {
    let source = "#[denary::const_exprs] pub fn pop<const N: usize>(_: [u8; N]) -> [u8; N - 1] { [0; N - 2] }
                  pub fn f() { pop([]); }";
    let errors = run("formula_values", source, Solver::Current, &["check"]).errors;
    assert_has(
        &errors,
        &[
            "a size of `N - 1`, found one with a size of `N - 2`",
            "expected `[u8; N - 1]`",
            "goes below zero",
        ],
    );
    assert!(
        !errors.contains("refusal") && !errors.contains("MINUS"),
        "{errors}"
    );
}

#[test]
fn no_suggestion_has_hidden_names() {
    let source = "use denary::prelude::*; pub struct Of<T>(T);
        pub fn differs<A: Sci, B: Sci>(a: Of<sci!(A - B)>) -> Of<A> { a }
        #[denary::const_exprs] pub trait Wire { #[type_const] const SIZE: usize; fn framed(&self) -> [u8; Self::SIZE + 1]; }
        #[denary::const_exprs] pub fn lacks<W: Wire>(wire: W) { wire.framed(); }";
    for format in ["human", "json"] {
        let run = run(
            "suggestions",
            source,
            Solver::Current,
            &["check", "--message-format", format],
        );
        let text = run.errors + &run.output;
        assert_has(&text, &["mismatched types", "W::SIZE + 1"]);
        assert!(
            !text.contains("consider further restricting") && !text.contains("SciLeft"),
            "{text}"
        );
    }
}
