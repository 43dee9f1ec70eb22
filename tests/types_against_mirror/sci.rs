//! Significant figures.

use std::cmp::{max_by, min_by};

use denary::mirror::Sci;
use denary_harness::Solver;
use denary_harness::random::{signed, uniform};
use fastrand::Rng;

use crate::program::{Program, parse};

pub fn binary(program: &mut Program, a: &Sci, b: &Sci) {
    program.operands(a, b);
    program.checked("$a + $b", a.checked_add(b));
    program.checked("$a - $b", a.checked_sub(b));
    program.checked("$a * $b", a.checked_mul(b));
    program.checked("$a / $b", a.checked_div(b));
    program.same("min($a, $b)", min_by(a, b, |a, b| a.cmp_value(b)).clone());
    program.same("max($a, $b)", max_by(a, b, |a, b| a.cmp_value(b)).clone());
    program.ordered(a.cmp_value(b));
}

pub fn unary(program: &mut Program, a: &Sci, small: i32) {
    program.operands(a, a);
    program.same("-$a", -a);
    program.same("abs($a)", a.abs());
    program.checked("recip($a)", a.checked_recip());
    program.checked("sqrt($a)", a.checked_sqrt());
    program.checked("figures($a)", a.checked_figures());
    program.checked("exponent($a)", a.checked_exponent());
    program.checked(
        &format!("sig($a, {small})"),
        a.checked_sig(small.max(0) as u32),
    );
    program.checked(&format!("$a ** {small}"), a.checked_pow(&small.into()));
}

/// The operations that spell the exponent out in digits.
fn expanding(program: &mut Program, a: &Sci) {
    program.operands(a, a);
    program.checked("floor($a)", a.checked_floor());
    program.checked("ceil($a)", a.checked_ceil());
    program.checked("round($a)", a.checked_round());
    program.checked("exact($a)", a.checked_exact());
}

#[test]
fn zeros_ties_carries_and_exact_operands() {
    let mut program = Program::new();
    let values = [
        "0",
        "0.00",
        "3",
        "-400",
        "exact(0.25)",
        "2.5",
        "-2.50",
        "9.99",
        "0.01",
        "5e-2",
        "1.20e3",
    ];
    for a in &values.map(parse) {
        for small in -1..=3 {
            unary(&mut program, a, small);
        }
        expanding(&mut program, a);
        for b in &values.map(parse) {
            binary(&mut program, a, b);
        }
    }
    program.compile("chosen_scientific", Solver::Current);
}

#[test]
fn random_scientific_numbers() {
    let (mut program, mut rng) = (Program::new(), Rng::with_seed(10));
    for _ in 0..50 {
        let [a, b] = [0; 2].map(|_| parse(format!("{}e{}", signed(&mut rng, 6), rng.i8(-6..4))));
        binary(&mut program, &a, &b);
        unary(&mut program, &a, rng.i32(-2..5));
        expanding(&mut program, &a);
    }
    program.compile("random_scientific", Solver::Current);
}

#[test]
fn nine_digits_in_figures_and_exponent() {
    let (mut program, mut rng) = (Program::new(), Rng::with_seed(11));
    for sign in ["", "-", "", "-"] {
        let [a, b] = ["", sign].map(|sign| {
            parse(format!(
                "{}e{sign}{}",
                uniform(&mut rng, 9),
                uniform(&mut rng, 9)
            ))
        });
        binary(&mut program, &a, &b);
        unary(&mut program, &b, 3);
    }
    program.compile("long_scientific", Solver::Current);
}
