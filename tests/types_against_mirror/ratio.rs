//! Fractions.

use denary::mirror::Ratio;
use denary_harness::Solver;
use denary_harness::random::{carrying, signed, uniform};
use fastrand::Rng;

use crate::dec::roundings;
use crate::program::{Program, parse};

pub fn random(rng: &mut Rng, most: usize) -> Ratio {
    parse(format!("{}/{}", signed(rng, most), carrying(rng, most) + 1))
}

pub fn long(rng: &mut Rng) -> Ratio {
    parse(format!("{}/{}", uniform(rng, 9), uniform(rng, 9)))
}

pub fn binary(program: &mut Program, a: &Ratio, b: &Ratio) {
    program.operands(a, b);
    program.same("$a + $b", a + b);
    program.same("$a - $b", a - b);
    program.same("$a * $b", a * b);
    program.checked("$a / $b", a.checked_div(b));
    program.checked("$a % $b", a.checked_rem(b));
    program.same("min($a, $b)", a.min(b).clone());
    program.same("max($a, $b)", a.max(b).clone());
    program.ordered(a.cmp(b));
}

pub fn unary(program: &mut Program, a: &Ratio, places: i32) {
    program.operands(a, a);
    roundings!(program, a, places);
    program.checked("recip($a)", a.checked_recip());
    program.same("numer($a)", a.numer().clone());
    program.same("denom($a)", a.denom().clone());
    program.checked(&format!("to_dec($a, {places})"), a.checked_to_dec(places));
    program.checked(
        &format!("$a ** {}", places % 4),
        a.checked_pow(&(places % 4).into()),
    );
}

#[test]
fn zeros_ties_and_results_that_become_integers() {
    let mut program = Program::new();
    let values = [
        "0", "1", "-2", "1/2", "-1/2", "-7/2", "5/2", "-2/3", "1/6", "1/8", "15",
    ];
    for a in &values.map(parse) {
        for places in -1..=2 {
            unary(&mut program, a, places);
        }
        for b in &values.map(parse) {
            binary(&mut program, a, b);
        }
    }
    program.compile("chosen_fractions", Solver::Current);
}

#[test]
fn random_fractions() {
    let (mut program, mut rng) = (Program::new(), Rng::with_seed(6));
    for _ in 0..50 {
        let (a, b) = (random(&mut rng, 5), random(&mut rng, 5));
        binary(&mut program, &a, &b);
        unary(&mut program, &a, rng.i32(-3..6));
    }
    program.compile("random_fractions", Solver::Current);
}
