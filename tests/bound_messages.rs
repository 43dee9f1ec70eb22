//! A bound that is not met reads in decimal, on both solvers.

use denary_harness::{COMPILER, Solver};
use fastrand::Rng;

/// An operand of `length` digits, as code and as the message shows it.
fn operand(random: &mut Rng, length: u32) -> (String, i32) {
    let value = random.i32(10_i32.pow(length - 1)..10_i32.pow(length));
    match random.u8(..3) {
        0 if value <= 1024 => (format!("Const<{value}>"), value),
        1 => (format!("int!(-{value})"), -value),
        _ => (format!("nat!({value})"), value),
    }
}

/// Each case is a number, a bound that it misses, and the message.
fn cases() -> Vec<[String; 3]> {
    let mut random = Rng::with_seed(6);
    let mut cases = Vec::from(
        [
            ["nat!(0)", "NonZero", "0 must not be zero"],
            ["int!(-1)", "AtLeast<nat!(0)>", "-1 must be at least 0"],
            [
                "int!(-99)",
                "Between<int!(-9), Const<9>>",
                "-99 must be between -9 and 9",
            ],
            [
                "Const<16777216>",
                "AtMost<nat!(4096)>",
                "16777216 must be at most 4096",
            ],
        ]
        .map(|case| case.map(str::to_owned)),
    );
    for (left, right) in (1..=6).flat_map(|left| (1..=6).map(move |right| (left, right))) {
        let ((number, x), (limit, y)) = (operand(&mut random, left), operand(&mut random, right));
        for (is_met, bound, words) in [
            (
                x < y,
                format!("LessThan<{limit}>"),
                format!("less than {y}"),
            ),
            (x <= y, format!("AtMost<{limit}>"), format!("at most {y}")),
            (
                x > y,
                format!("GreaterThan<{limit}>"),
                format!("greater than {y}"),
            ),
            (x >= y, format!("AtLeast<{limit}>"), format!("at least {y}")),
            (x == y, format!("EqualTo<{limit}>"), format!("equal to {y}")),
            (
                x % y == 0,
                format!("MultipleOf<{limit}>"),
                format!("a multiple of {y}"),
            ),
            (
                (0..=y).contains(&x),
                format!("Between<nat!(0), {limit}>"),
                format!("between 0 and {y}"),
            ),
            (
                x > 0 && x.count_ones() == 1,
                "PowerOfTwo".to_owned(),
                "a power of two".to_owned(),
            ),
        ] {
            if !is_met {
                cases.push([number.clone(), bound, format!("{x} must be {words}")]);
            }
        }
    }
    cases
}

fn check(solver: Solver) {
    let (mut source, mut expected) = ("use denary::prelude::*;\n".to_owned(), Vec::new());
    for (index, [number, bound, message]) in cases().into_iter().enumerate() {
        source +=
            &format!("fn f{index}<N: {bound}>() {{}} fn g{index}() {{ f{index}::<{number}>() }}\n");
        expected.push(message);
    }
    let errors = COMPILER
        .check(&format!("bound_messages_{solver:?}"), &source, solver)
        .errors;
    let found = errors
        .lines()
        .filter_map(|line| line.strip_prefix("error[E0277]: "));
    assert_eq!(Vec::from_iter(found), expected);
}

#[test]
fn on_the_current_solver() {
    check(Solver::Current);
}

#[test]
fn on_the_next_solver() {
    check(Solver::Next);
}
