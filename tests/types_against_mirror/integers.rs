//! Naturals and integers.

use denary::mirror::{Int, Nat};
use denary_harness::Solver;
use denary_harness::random::{carrying, signed};
use fastrand::Rng;

use crate::program::{Program, parse};

pub fn nat_basics(program: &mut Program, a: &Nat, b: &Nat) {
    program.operands(a, b);
    program.same("$a + $b", a + b);
    program.checked("$a - $b", a.checked_sub(b));
    program.checked("$a / $b", a.checked_div(b));
    program.checked("$a % $b", a.checked_rem(b));
    program.same("gcd($a, $b)", a.gcd(b));
    program.ordered(a.cmp(b));
}

pub fn nat_others(program: &mut Program, a: &Nat, b: &Nat) {
    program.operands(a, b);
    program.same("saturating_sub($a, $b)", a.saturating_sub(b));
    program.same("abs_diff($a, $b)", a.abs_diff(b));
    program.checked("div_ceil($a, $b)", a.checked_div_ceil(b));
    program.checked("div_exact($a, $b)", a.checked_div_exact(b));
    program.checked("next_multiple_of($a, $b)", a.checked_next_multiple_of(b));
    program.checked("ilog($a, $b)", a.checked_ilog(b));
    program.checked("iroot($a, $b)", a.checked_iroot(b));
    program.same("min($a, $b)", a.min(b).clone());
    program.same("max($a, $b)", a.max(b).clone());
    program.same("$a >> $b", a >> b);
    program.same("$a & $b", a & b);
    program.same("$a | $b", a | b);
    program.same("xor($a, $b)", a ^ b);
}

pub fn nat_products(program: &mut Program, a: &Nat, b: &Nat) {
    program.operands(a, b);
    program.same("$a * $b", a * b);
    program.same("lcm($a, $b)", a.lcm(b));
}

pub fn nat_unary(program: &mut Program, a: &Nat) {
    program.operands(a, a);
    program.same("isqrt($a)", a.isqrt());
    program.checked("ilog2($a)", a.checked_ilog(&2_u8.into()));
    program.checked("ilog10($a)", a.checked_ilog(&10_u8.into()));
    program.same("next_power_of_two($a)", a.next_power_of_two());
    program.checked("-$a", Nat::ZERO.checked_sub(a));
    program.same("abs($a)", a.clone());
    program.same("signum($a)", Int::from(a.clone()).signum());
}

pub fn int_binary(program: &mut Program, a: &Int, b: &Int) {
    program.operands(a, b);
    program.same("$a + $b", a + b);
    program.same("$a - $b", a - b);
    program.checked("$a / $b", a.checked_div(b));
    program.checked("$a % $b", a.checked_rem(b));
    program.checked("div_floor($a, $b)", a.checked_div_floor(b));
    program.checked("div_ceil($a, $b)", a.checked_div_ceil(b));
    program.checked("div_euclid($a, $b)", a.checked_div_euclid(b));
    program.checked("rem_euclid($a, $b)", a.checked_rem_euclid(b));
    program.checked("div_exact($a, $b)", a.checked_div_exact(b));
    program.same("gcd($a, $b)", a.gcd(b));
    program.same("abs_diff($a, $b)", a.abs_diff(b));
    program.same("min($a, $b)", a.min(b).clone());
    program.same("max($a, $b)", a.max(b).clone());
    program.checked("ilog($a, $b)", a.checked_ilog(b));
    program.checked("iroot($a, $b)", a.checked_iroot(b));
    program.ordered(a.cmp(b));
}

pub fn int_products(program: &mut Program, a: &Int, b: &Int) {
    program.operands(a, b);
    program.same("$a * $b", a * b);
    program.same("lcm($a, $b)", a.lcm(b));
}

pub fn int_unary(program: &mut Program, a: &Int) {
    program.operands(a, a);
    program.same("-$a", -a);
    program.same("abs($a)", a.abs());
    program.same("signum($a)", a.signum());
    program.checked("to_nat($a)", Nat::try_from(a.clone()));
    program.checked("isqrt($a)", a.checked_isqrt());
    program.checked("ilog2($a)", a.checked_ilog(&2.into()));
    program.checked("ilog10($a)", a.checked_ilog(&10.into()));
}

#[test]
fn every_pair_of_naturals_to_twenty() {
    let mut program = Program::new();
    for a in (0..=20_u8).map(Nat::from) {
        nat_unary(&mut program, &a);
        program.checked("factorial($a)", a.checked_factorial());
        for b in (0..=20_u8).map(Nat::from) {
            nat_basics(&mut program, &a, &b);
            nat_others(&mut program, &a, &b);
            nat_products(&mut program, &a, &b);
            program.checked("$a ** $b", a.checked_pow(&b));
            program.checked("$a << $b", a.checked_shl(&b));
            program.checked("div_floor($a, $b)", a.checked_div(&b));
            program.checked("div_euclid($a, $b)", a.checked_div(&b));
            program.checked("rem_euclid($a, $b)", a.checked_rem(&b));
        }
    }
    program.compile("small_naturals", Solver::Current);
}

fn every_pair_of_integers(name: &str, left: std::ops::RangeInclusive<i8>) {
    let mut program = Program::new();
    for a in left.map(Int::from) {
        int_unary(&mut program, &a);
        program.checked("factorial($a)", a.checked_factorial());
        for b in (-20..=20).map(Int::from) {
            int_binary(&mut program, &a, &b);
            int_products(&mut program, &a, &b);
            program.checked("$a ** $b", a.checked_pow(&b));
        }
    }
    program.compile(name, Solver::Current);
}

#[test]
fn every_pair_of_integers_to_twenty_with_a_negative_left() {
    every_pair_of_integers("small_negatives", -20..=-1);
}

#[test]
fn every_other_pair_of_integers_to_twenty() {
    every_pair_of_integers("small_integers", 0..=20);
}

/// The digits `x` and `y` meet in the tens place, with and without higher digits, while the units
/// send in a carry, a borrow, either verdict, or nothing.
#[test]
fn every_entry_of_the_tables_for_two_operands() {
    let mut program = Program::new();
    for (x, y) in (0..100_u32).map(|pair| (pair / 10, pair % 10)) {
        for (left_high, right_high) in [(0, 0), (3, 0), (0, 3), (3, 3), (7, 2)] {
            for (left_low, right_low) in [(0, 0), (9, 3), (3, 9)] {
                let a = Nat::from(100 * left_high + 10 * x + left_low);
                let b = Nat::from(100 * right_high + 10 * y + right_low);
                program.operands(&a, &b);
                program.same("$a + $b", &a + &b);
                program.same("abs_diff($a, $b)", a.abs_diff(&b));
                program.ordered(a.cmp(&b));
            }
        }
        // The gcd's table is indexed by the lowest digits.
        for (left_high, right_high) in [(21, 6), (6, 21), (35, 35), (13, 39)] {
            let (a, b) = (
                Nat::from(10 * left_high + x),
                Nat::from(10 * right_high + y),
            );
            program.operands(&a, &b);
            program.same("gcd($a, $b)", a.gcd(&b));
        }
    }
    program.compile("pair_tables", Solver::Current);
}

/// As the units run from 0 to 9, they send every possible carry into each tens digit.
#[test]
fn every_entry_of_the_multiplication_table() {
    let mut program = Program::new();
    for factor in (0..10_u8).map(Nat::from) {
        for other in (0..200_u8).map(Nat::from) {
            program.operands(&factor, &other);
            program.same("$a * $b", &factor * &other);
        }
    }
    program.compile("times_table", Solver::Current);
}

/// Powers are judged by a table of logarithms of two leading digits. An entry that is too high
/// shows first at the power that comes closest to a power of ten from below.
#[test]
fn every_entry_of_the_table_of_logarithms() {
    let mut program = Program::new();
    for base in (2..100_u8).map(Nat::from) {
        let powers = (1..).map(|exponent| base.pow(exponent).to_string());
        let closest = powers.take_while(|power| power.len() < 30).max().unwrap();
        for value in [parse(&closest), parse::<Nat>(&closest) - Nat::from(1_u8)] {
            program.operands(&value, &base);
            program.checked("ilog($a, $b)", value.checked_ilog(&base));
        }
    }
    program.compile("log_table", Solver::Current);
}

#[test]
fn random_naturals() {
    let (mut program, mut rng) = (Program::new(), Rng::with_seed(1));
    for _ in 0..50 {
        let [a, b] = [0; 2].map(|_| parse(carrying(&mut rng, 18)));
        nat_basics(&mut program, &a, &b);
        nat_others(&mut program, &a, &b);
        nat_products(&mut program, &a, &b);
        nat_unary(&mut program, &a);
        let common: Nat = parse(carrying(&mut rng, 6));
        nat_basics(&mut program, &(&a * &common), &(&b * &common));
        program.checked("iroot($a, 3)", (a * common).checked_iroot(&3_u8.into()));
    }
    program.compile("random_naturals", Solver::Current);
}

#[test]
fn random_integers() {
    let (mut program, mut rng) = (Program::new(), Rng::with_seed(2));
    for _ in 0..50 {
        let [a, b] = [0; 2].map(|_| parse(signed(&mut rng, 14)));
        int_binary(&mut program, &a, &b);
        int_products(&mut program, &a, &b);
        int_unary(&mut program, &a);
        program.same("($a + 1) * ($a - 1)", &a * &a - Int::from(1));
    }
    program.compile("random_integers", Solver::Current);
}
