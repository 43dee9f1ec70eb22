//! Seeded formulas in each integer type, against what rustc makes of the same text.

use std::collections::BTreeSet;

use denary_harness::{COMPILER, Solver};
use fastrand::Rng;

use crate::method_list::METHODS;

const TYPES: [&str; 10] = [
    "u8", "i8", "u16", "i16", "u32", "i32", "u64", "i64", "usize", "isize",
];

struct Author {
    rng: Rng,
    /// That of the parameters `A` and `B`. `S` is a `u32`, and `F` a `bool`.
    own: &'static str,
}

impl Author {
    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.rng.usize(..choices.len())]
    }

    /// A value that is in the table of `ty`.
    fn constant(&mut self, ty: &str) -> i128 {
        let (is_signed, bits) = (ty.starts_with('i'), ty[1..].parse().unwrap_or(64));
        match self.rng.u8(..6) {
            0 => 1 << self.rng.u32(..bits - u32::from(is_signed)),
            1 if is_signed => self.pick(&[-128, -1, -7]),
            2 if is_signed => self.rng.i128(-128..128),
            2 => self.rng.i128(0..256),
            _ => self.rng.i128(0..12),
        }
    }

    /// A right operand, which may take its type from the left one.
    fn operand(&mut self, ty: &'static str, depth: u32) -> String {
        match self.rng.u8(..12) {
            0..4 => format!("({})", self.constant(ty)),
            4 => format!("{ty}::{}", self.pick(&["MIN", "MAX"])),
            5 => self
                .pick(&["(1 << S)", "!3", "(if F { 3 } else { 100 })", "(2 * 3)"])
                .to_owned(),
            _ => self.number(ty, depth),
        }
    }

    fn condition(&mut self, depth: u32) -> String {
        match self.rng.u8(..if depth == 0 { 2 } else { 5 }) {
            0 => self.pick(&["F", "!F"]).to_owned(),
            1..4 => {
                let (left, right) = (self.number(self.own, depth), self.operand(self.own, 0));
                format!(
                    "({left} {} {right})",
                    self.pick(&["<", "<=", "==", "!=", ">=", ">"])
                )
            }
            _ => format!(
                "({} {} {})",
                self.condition(depth - 1),
                self.pick(&["&&", "||", "^", "&"]),
                self.condition(depth - 1)
            ),
        }
    }

    fn method(&mut self, ty: &str, left: &str, right: &str, count: &str) -> String {
        let other_class = if ty.starts_with('i') {
            "Unsigned"
        } else {
            "Signed"
        };
        let method = self.pick(&Vec::from_iter(
            METHODS.iter().filter(|method| method.class != other_class),
        ));
        let argument = match method.argument {
            "Receiver" => right,
            "U32" => count,
            _ => "",
        };
        let call = format!("{left}.{}({argument})", method.name);
        if method.result == "Receiver" {
            call
        } else {
            format!("({call} as {ty})")
        }
    }

    /// An expression of the type `ty` that names a parameter.
    fn number(&mut self, ty: &'static str, depth: u32) -> String {
        let Some(below) = depth.checked_sub(1) else {
            let name = self.pick(&["A", "B"]);
            return if ty == self.own {
                name.to_owned()
            } else {
                format!("({name} as {ty})")
            };
        };
        let (left, right) = (self.number(ty, below), self.operand(ty, below));
        let (is_signed, count) = (ty.starts_with('i'), self.pick(&["S", "1", "2", "7"]));
        match self.rng.u8(..16) {
            0..5 => format!(
                "({left} {} {right})",
                self.pick(&["+", "+", "-", "*", "/", "%"])
            ),
            5 => format!("({left} {} {right})", self.pick(&["&", "|", "^"])),
            6 => format!("({left} {} {count})", self.pick(&["<<", ">>"])),
            7 => format!(
                "({}{left})",
                self.pick(if is_signed { &["-", "!"][..] } else { &["!"] })
            ),
            8..13 => self.method(ty, &left, &right, count),
            13 => format!(
                "(if {} {{ {left} }} else {{ {right} }})",
                self.condition(below)
            ),
            14 => format!(
                "({left} ^ {} as {ty})",
                self.pick(&["F", "(1 << S)", "(if F { 1 << 31 } else { -1 })"])
            ),
            _ => {
                let other = self.pick(&TYPES);
                format!("({} as {ty})", self.number(other, below))
            }
        }
    }
}

/// Its type, its text, and the values of `A`, `B`, `S` and `F`.
type Case = (&'static str, String, String);

fn cases(seed: u64, count: usize) -> Vec<Case> {
    let mut author = Author {
        rng: Rng::with_seed(seed),
        own: "",
    };
    let case = |index: usize| {
        author.own = TYPES[index % TYPES.len()];
        let (own, depth) = (author.own, author.rng.u32(1..4));
        let (a, b, shift) = (
            author.constant(own),
            author.constant(own),
            author.pick(&[0, 1, 2, 3, 7, 8, 31, 63]),
        );
        (
            own,
            author.number(own, depth),
            format!("{a}, {b}, {shift}, {}", author.rng.bool()),
        )
    };
    (0..count).map(case).collect()
}

/// What each gives in a program that checks for overflow, or `None` where that panics.
fn by_rustc(name: &str, cases: &[Case]) -> Vec<Option<i128>> {
    let mut source = "#![feature(int_roundings)] #![allow(warnings, arithmetic_overflow, unconditional_panic)]
        fn show<T: std::fmt::Display>(work: impl Fn() -> T + std::panic::UnwindSafe) {
            println!(\"{}\", std::panic::catch_unwind(work).map_or(String::new(), |value| value.to_string()));
        }
        fn main() { std::panic::set_hook(Box::new(|_| {}));\n"
        .to_owned();
    for (ty, formula, values) in cases {
        source += &format!(
            "show(|| -> {ty} {{ let (A, B, S, F): ({ty}, {ty}, u32, bool) = ({values}); {formula} }});\n"
        );
    }
    let printed = COMPILER.execute(name, &(source + "}"), Solver::Current);
    printed.lines().map(|line| line.parse().ok()).collect()
}

fn check(seed: u64, count: usize, solver: Solver) {
    let (cases, name) = (cases(seed, count), format!("formulas_{solver:?}"));
    let answers = by_rustc(&format!("{name}_plain"), &cases);
    let mut source = "pub struct Flag<const ON: bool>;".to_owned();
    for ty in TYPES {
        source += &format!(
            "pub struct Of{ty}<const V: {ty}>; pub struct In{ty}<const A: {ty}, const B: {ty}, const S: u32, const F: bool>;"
        );
    }
    for (index, ((ty, formula, values), answer)) in cases.iter().zip(&answers).enumerate() {
        // A value outside the table is seen through a comparison.
        let (owner, argument, expected) = match answer {
            Some(value @ -128..=256) => {
                (format!("Of{ty}"), formula.clone(), format!("::<{value}>"))
            }
            Some(value) => (
                "Flag".to_owned(),
                format!("{formula} == {value}"),
                "::<true>".to_owned(),
            ),
            None => ("Flag".to_owned(), format!("{formula} == 0"), String::new()),
        };
        source += &format!(
            "\n#[denary::const_exprs] fn f{index}<const A: {ty}, const B: {ty}, const S: u32, const F: bool>(_: In{ty}<A, B, S, F>) \
             -> {owner}<{{ {argument} }}> {{ {owner} }}\n#[inline(never)] pub fn g{index}() {{ let {owner}{expected} = f{index}(In{ty}::<{values}>); }}"
        );
    }
    for method in METHODS {
        let call = format!(".{}(", method.name);
        let mut defined = cases
            .iter()
            .zip(&answers)
            .filter(|(_, answer)| answer.is_some());
        assert!(
            defined.any(|((_, formula, _), _)| formula.contains(&call)),
            "no case has {call}"
        );
    }
    let outcome = COMPILER.check(&name, &source, solver);
    let errors = outcome.diagnostics("error");
    let refused = BTreeSet::from_iter(errors.iter().map(|&(_, line)| line));
    let undefined = BTreeSet::from_iter(
        (0..count)
            .filter(|&index| answers[index].is_none())
            .map(|index| 2 * index + 3),
    );
    let differing = refused.symmetric_difference(&undefined).map(|line| {
        (
            &cases[(line - 2) / 2],
            answers[(line - 2) / 2],
            errors.iter().find(|error| error.1 == *line),
        )
    });
    assert_eq!(Vec::from_iter(differing), []);
    assert!(!outcome.errors.contains("overflow evaluating") && errors.len() == undefined.len());
    assert!(
        (count / 10..count / 2).contains(&undefined.len()),
        "{}",
        undefined.len()
    );
    // Only a build evaluates the confirmations.
    let lines = source
        .lines()
        .zip(1..)
        .filter(|(_, line)| !undefined.contains(line));
    let defined = String::from_iter(lines.map(|(text, _)| text));
    let outcome = COMPILER.build(&name, &defined, solver);
    assert!(outcome.passed, "{}", outcome.errors);
}

#[test]
fn formulas_have_rusts_value_or_none_on_the_current_solver() {
    check(1, 400, Solver::Current);
}

#[test]
fn formulas_have_rusts_value_or_none_on_the_next_solver() {
    check(2, 400, Solver::Next);
}

#[test]
#[ignore = "the benchmark runs it"]
fn at_length() {
    for seed in 10..20 {
        check(seed, 500, Solver::BOTH[seed as usize % 2]);
    }
}
