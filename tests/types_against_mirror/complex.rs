//! Complex numbers.

use denary::mirror::{Complex, Int, Reason};
use denary_harness::Solver;
use fastrand::Rng;

use crate::program::{Program, parse};
use crate::ratio::{long, random};

pub fn binary(program: &mut Program, a: &Complex, b: &Complex) {
    program.operands(a, b);
    program.same("$a + $b", a + b);
    program.same("$a - $b", a - b);
    program.same("$a * $b", a * b);
    program.checked("$a / $b", a.checked_div(b));
    program.same("if $a == $b { 1 } else { 0 }", Int::from(u8::from(a == b)));
    let are_real = a.im().numer().is_zero() && b.im().numer().is_zero();
    let at_most = are_real.then(|| Int::from(u8::from(a.re() <= b.re())));
    program.checked(
        "if $a <= $b { 1 } else { 0 }",
        at_most.ok_or(Reason::NotReal),
    );
}

pub fn unary(program: &mut Program, a: &Complex, small: i32) {
    program.operands(a, a);
    program.same("-$a", -a);
    program.same("re($a)", a.re().clone());
    program.same("im($a)", a.im().clone());
    program.same("conj($a)", a.conj());
    program.same("norm_sqr($a)", a.norm_sqr());
    program.checked("recip($a)", a.checked_recip());
    program.checked(&format!("abs($a, {small})"), a.checked_abs(small));
    program.checked(&format!("$a ** {small}"), a.checked_pow(&small.into()));
}

#[test]
fn zeros_units_and_results_that_become_real() {
    let mut program = Program::new();
    let values = ["0", "-2", "1/2", "i", "-i", "1+i", "1-i", "3/5+4/5i"];
    for a in &values.map(parse) {
        for small in [-3, 0, 1, 6] {
            unary(&mut program, a, small);
        }
        program.checked("$a ** 999999999", a.checked_pow(&999_999_999.into()));
        for b in &values.map(parse) {
            binary(&mut program, a, b);
        }
    }
    program.compile("chosen_complex", Solver::Current);
}

#[test]
fn random_complex_numbers() {
    let (mut program, mut rng) = (Program::new(), Rng::with_seed(8));
    for _ in 0..20 {
        let [a, b] = [0; 2].map(|_| Complex::new(random(&mut rng, 2), random(&mut rng, 2)));
        binary(&mut program, &a, &b);
        unary(&mut program, &a, rng.i32(-2..4));
    }
    program.compile("random_complex", Solver::Current);
}

#[test]
fn nine_digits_in_each_part() {
    let (mut program, mut rng) = (Program::new(), Rng::with_seed(9));
    let [a, b] = [0; 2].map(|_| Complex::new(long(&mut rng), long(&mut rng)));
    binary(&mut program, &a, &b);
    unary(&mut program, &a, 2);
    program.compile("long_complex", Solver::Current);
}
