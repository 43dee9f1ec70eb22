//! Decimals.

use denary::mirror::Dec;
use denary_harness::Solver;
use denary_harness::random::signed;
use fastrand::Rng;

use crate::program::{Program, parse};

pub fn binary(program: &mut Program, a: &Dec, b: &Dec, places: i32) {
    program.operands(a, b);
    program.same("$a + $b", a + b);
    program.same("$a - $b", a - b);
    program.same("$a * $b", a * b);
    program.checked("$a / $b", a.checked_div(b));
    program.checked("$a % $b", a.checked_rem(b));
    program.checked(
        &format!("div($a, $b, {places})"),
        a.checked_div_to(b, places),
    );
    program.same("min($a, $b)", a.min(b).clone());
    program.same("max($a, $b)", a.max(b).clone());
    program.ordered(a.cmp(b));
}

/// The roundings, which `Dec` and `Ratio` name alike.
macro_rules! roundings {
    ($program:ident, $a:ident, $places:ident) => {
        $program.same("-$a", -$a);
        $program.same("abs($a)", $a.abs());
        $program.same("floor($a)", $a.floor());
        $program.same("ceil($a)", $a.ceil());
        $program.same("trunc($a)", $a.trunc());
        $program.same("fract($a)", $a.fract());
        $program.same("round($a)", $a.round());
        $program.same("round_ties_even($a)", $a.round_ties_even());
        $program.checked(
            &format!("round($a, {})", $places),
            $a.checked_round_to($places),
        );
        let ties_even = $a.checked_round_ties_even_to($places);
        $program.checked(&format!("round_ties_even($a, {})", $places), ties_even);
    };
}
pub(crate) use roundings;

pub fn unary(program: &mut Program, a: &Dec, places: i32) {
    program.operands(a, a);
    roundings!(program, a, places);
    program.checked(&format!("sqrt($a, {places})"), a.checked_sqrt(places));
    program.checked(&format!("root($a, 3, {places})"), a.checked_root(3, places));
}

#[test]
fn zeros_ties_and_results_that_become_integers() {
    let mut program = Program::new();
    let values = [
        "0", "1", "-2", "0.5", "-0.5", "1.5", "2.5", "-0.25", "0.125", "99.95", "0.05", "250",
        "6.25",
    ];
    for a in &values.map(parse::<Dec>) {
        for places in -2..=2 {
            unary(&mut program, a, places);
            program.checked(&format!("$a ** {places}"), a.checked_pow(&places.into()));
        }
        program.checked("root($a, 0, 1)", a.checked_root(0, 1));
        for b in &values.map(parse) {
            binary(&mut program, a, b, 1);
        }
    }
    program.compile("chosen_decimals", Solver::Current);
}

#[test]
fn random_decimals() {
    let (mut program, mut rng) = (Program::new(), Rng::with_seed(4));
    for _ in 0..50 {
        let [a, b] = [0; 2].map(|_| parse(format!("{}e-{}", signed(&mut rng, 8), rng.u8(0..8))));
        let places = rng.i32(-2..6);
        binary(&mut program, &a, &b, places);
        unary(&mut program, &a, places);
        program.checked("$a ** 3", a.checked_pow(&3.into()));
        let ending = Dec::from(2).pow(rng.i32(0..20)) * Dec::from(5).pow(rng.i32(-3..4));
        binary(&mut program, &a, &ending, places);
    }
    program.compile("random_decimals", Solver::Current);
}
