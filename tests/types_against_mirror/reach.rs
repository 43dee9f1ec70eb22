//! Every integer operation reaches 128 bits at the default recursion limit, and 64 bits on the
//! next solver.

use denary::mirror::{Int, Nat};
use denary_harness::Solver;
use fastrand::Rng;

use crate::integers::{
    int_binary, int_products, int_unary, nat_basics, nat_others, nat_products, nat_unary,
};
use crate::program::Program;

/// Pairs of every balance of lengths, and those that keep the loops running longest.
fn hard_pairs(bits: u32) -> Vec<(u128, u128)> {
    let (max, mut rng) = (u128::MAX >> (128 - bits), Rng::with_seed(3));
    let [top_two, top_three, top_five, top_ten] =
        [2_u128, 3, 5, 10].map(|base| base.pow(max.ilog(base)));
    let mut fibonacci = (1_u128, 1_u128);
    while fibonacci.1 <= max - fibonacci.0 {
        fibonacci = (fibonacci.0 + fibonacci.1, fibonacci.0);
    }
    let mut pairs = vec![
        (max, max),
        (max, max - 2),
        (max, 1),
        (3, max),
        (top_two, top_two),
        (top_two, top_five),
        (top_three, top_two),
        (top_two / 2, top_three),
        (top_ten, top_ten - 1),
        (top_ten - 1, 1),
        fibonacci,
    ];
    pairs.extend((0..8).map(|eighth| {
        (
            rng.u128(max / 2..=max),
            rng.u128(max / 2..=max) >> (eighth * bits / 8),
        )
    }));
    pairs.extend(
        (2..8)
            .chain([14, u128::from(bits) - 1])
            .map(|small| (max, small)),
    );
    pairs
}

fn naturals(bits: u32, solver: Solver) {
    let (mut program, max) = (Program::new(), u128::MAX >> (128 - bits));
    for (a, b) in hard_pairs(bits) {
        nat_basics(&mut program, &a.into(), &b.into());
        nat_others(&mut program, &a.into(), &b.into());
        nat_products(&mut program, &(max / b).into(), &b.into());
        nat_products(&mut program, &b.into(), &(max / b).into());
    }
    for a in [max, max / 2, max / 2 + 2] {
        nat_unary(&mut program, &a.into());
    }
    let whole = Nat::from(max);
    for exponent in [1, 2, 3, 4, 5, 7, 15, 31, bits / 2 - 1, bits - 1].map(Nat::from) {
        let base = whole
            .checked_iroot(&exponent)
            .expect("the degree is positive");
        program.operands(&base, &exponent);
        program.checked("$a ** $b", base.checked_pow(&exponent));
        let low = &whole >> &exponent;
        program.operands(&low, &exponent);
        program.checked("$a << $b", low.checked_shl(&exponent));
    }
    let last = if bits == 128 { 34_u8 } else { 20 };
    program.checked(
        &format!("factorial({last})"),
        Nat::from(last).checked_factorial(),
    );
    program.compile(&format!("reach_naturals_{bits}"), solver);
}

fn integers(bits: u32, solver: Solver) {
    let (mut program, max) = (Program::new(), u128::MAX >> (129 - bits));
    let min = -Int::from(max + 1);
    for (index, (a, b)) in hard_pairs(bits - 1).into_iter().enumerate() {
        let sign = |bit: usize| Int::from(if index >> bit & 1 == 1 { -1 } else { 1 });
        let (right, other) = (Int::from(b) * sign(1), Int::from(max / b) * sign(0));
        int_binary(&mut program, &(Int::from(a) * sign(0)), &right);
        int_products(&mut program, &other, &right);
    }
    int_binary(&mut program, &min, &max.into());
    int_unary(&mut program, &max.into());
    int_unary(&mut program, &min);
    program.same(&format!("(-2) ** {}", bits - 1), min);
    program.compile(&format!("reach_integers_{bits}"), solver);
}

#[test]
fn naturals_reach_u128() {
    naturals(128, Solver::Default);
}

#[test]
fn integers_reach_i128() {
    integers(128, Solver::Default);
}

#[test]
fn naturals_reach_u64_on_the_next_solver() {
    naturals(64, Solver::Next);
}

#[test]
fn integers_reach_i64_on_the_next_solver() {
    integers(64, Solver::Next);
}
