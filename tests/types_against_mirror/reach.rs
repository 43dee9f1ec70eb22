//! What works at the default recursion limit: integers of 256 bits, or 128 on the next solver, and
//! 16 digits in each part of the other kinds.

use denary::mirror::{Complex, Dec, Int, Nat, Ratio, Sci};
use denary_harness::random::uniform;
use denary_harness::{COMPILER, Solver};
use fastrand::Rng;

use crate::integers::{
    int_binary, int_products, int_unary, nat_basics, nat_others, nat_products, nat_unary,
};
use crate::program::{Program, parse};

fn nat(value: u32) -> Nat {
    value.into()
}

/// Long carries and borrows, zeros inside quotients, guesses that are too high, lengths on both
/// sides of where the tables stop and where a level of the recursion ends, and the longest loops.
fn hard_pairs(bits: u32) -> Vec<(Nat, Nat)> {
    let (max, mut rng) = (nat(2).pow(bits) - nat(1), Rng::with_seed(3));
    let [two, five, ten] = [2, 5, 10].map(|base| {
        nat(base)
            .checked_pow(&max.checked_ilog(&nat(base)).unwrap())
            .unwrap()
    });
    let (length, mut fibonacci) = (max.to_string().len(), (nat(1), nat(1)));
    while &fibonacci.0 + &fibonacci.1 <= max {
        fibonacci = (&fibonacci.0 + &fibonacci.1, fibonacci.0);
    }
    let half = nat(10).pow(length as u32 / 2);
    let mut pairs = vec![
        (max.clone(), &max - nat(2)),
        (nat(3), max.clone()),
        (two, five),
        (ten.clone(), &ten - nat(1)),
        (&ten - nat(1), nat(1)),
        (ten.clone(), &half + nat(1)),
        (&ten + nat(7), half - nat(1)),
        fibonacci,
    ];
    pairs.extend([9, 10, 19].map(|digits| {
        (
            parse(uniform(&mut rng, length - 1)),
            parse(uniform(&mut rng, digits)),
        )
    }));
    pairs.extend([3, 7, bits - 1].map(|small| (max.clone(), nat(small))));
    pairs
}

fn pairs_of_naturals(bits: u32, solver: Solver) {
    let (mut program, max) = (Program::apart(), nat(2).pow(bits) - nat(1));
    for (a, b) in hard_pairs(bits) {
        nat_basics(&mut program, &a, &b);
        nat_others(&mut program, &a, &b);
        nat_products(&mut program, &(&max / &b), &b);
    }
    program.compile(&format!("reach_pairs_{bits}"), solver);
}

fn powers_of_naturals(bits: u32, solver: Solver) {
    let (mut program, max) = (Program::apart(), nat(2).pow(bits) - nat(1));
    let nines = max.isqrt().to_string().replace(|_| true, "9")[1..].to_owned();
    for a in [
        max.clone(),
        parse::<Nat>(&nines).pow(2),
        parse::<Nat>(&nines).pow(2) - nat(1),
    ] {
        nat_unary(&mut program, &a);
    }
    for exponent in [1, 2, 3, 7, 31, bits / 2 - 1, bits - 1].map(nat) {
        let base = max
            .checked_iroot(&exponent)
            .expect("the degree is positive");
        program.operands(&base, &exponent);
        program.checked("$a ** $b", base.checked_pow(&exponent));
        let low = &max >> &exponent;
        program.operands(&low, &exponent);
        program.checked("$a << $b", low.checked_shl(&exponent));
    }
    let last = nat(if bits == 256 { 57 } else { 34 });
    program.checked(&format!("factorial({last})"), last.checked_factorial());
    program.compile(&format!("reach_powers_{bits}"), solver);
}

fn integers(bits: u32, solver: Solver) {
    let (mut program, max) = (Program::apart(), Int::from(2).pow(bits - 1) - Int::from(1));
    let min = -&max - Int::from(1);
    for (index, (a, b)) in hard_pairs(bits - 1).into_iter().step_by(2).enumerate() {
        let sign = |bit: usize| Int::from(if index >> bit & 1 == 1 { -1 } else { 1 });
        let right = Int::from(b) * sign(1);
        int_binary(&mut program, &(Int::from(a) * sign(0)), &right);
        int_products(&mut program, &right, &(&max / &right * sign(0)));
    }
    int_unary(&mut program, &min);
    program.same(&format!("(-2) ** {}", bits - 1), min);
    program.compile(&format!("reach_integers_{bits}"), solver);
}

/// Every length up to past the widest table, with a carry and a borrow through all of it.
fn borders(solver: Solver) {
    let (mut program, mut rng) = (Program::apart(), Rng::with_seed(14));
    for digits in 5..=21 {
        let (nines, other) = (
            nat(10).pow(digits) - nat(1),
            parse(uniform(&mut rng, digits as usize)),
        );
        for (a, b) in [(&nines, &other), (&nat(1), &nines)] {
            program.operands(a, b);
            program.same("$a + $b - $a", b.clone());
            program.same("$a & $b", a & b);
            if digits < 20 {
                program.same("$a * $b", a * b);
                program.same("($a * $b + $a - 1) / $a", b.clone());
            }
        }
    }
    program.compile(&format!("borders_{solver:?}"), solver);
}

const SIXTEEN: [[&str; 2]; 3] = [
    ["3.141592653589793", "0.5772156649015329"],
    ["9.999999999999999", "-1.000000000000001"],
    ["1.000000000000002", "9007199.254740993"],
];

fn decimals(solver: Solver) {
    let mut program = Program::apart();
    for pair in SIXTEEN {
        let [a, b] = pair.map(parse::<Dec>);
        crate::dec::binary(&mut program, &a, &b, 15);
        crate::dec::unary(&mut program, &a, 15);
        let [a, b] =
            [0, 1].map(|side| parse::<Sci>(format!("{}e{}", pair[side], ["-300", "-297"][side])));
        crate::sci::binary(&mut program, &a, &b);
        crate::sci::unary(&mut program, &a, 3);
    }
    program.compile(&format!("sixteen_decimals_{solver:?}"), solver);
}

fn fractions(solver: Solver) {
    let (mut program, mut rng) = (Program::apart(), Rng::with_seed(7));
    for digits in [9, 16] {
        let [a, b] = [0; 2].map(|_| {
            parse::<Ratio>(format!(
                "{}/{}",
                uniform(&mut rng, digits),
                uniform(&mut rng, digits)
            ))
        });
        crate::ratio::binary(&mut program, &a, &b);
        crate::ratio::unary(&mut program, &a, 14);
    }
    let [a, b] = [SIXTEEN[0], SIXTEEN[1]].map(|[re, im]| Complex::new(parse(re), parse(im)));
    crate::complex::binary(&mut program, &a, &b);
    program.checked("abs($a, 15)", a.checked_abs(15));
    program.compile(&format!("sixteen_fractions_{solver:?}"), solver);
}

fn everyday(solver: Solver) {
    let mut program = Program::apart();
    for (expression, text) in [
        ("nat!(2 ** 128 - 1)", u128::MAX.to_string().as_str()),
        (
            "nat!({ u64::MAX } * { u64::MAX })",
            &u128::from(u64::MAX).pow(2).to_string(),
        ),
        ("ratio!(1 / 10 ** 30)", "1/1000000000000000000000000000000"),
        (
            "ratio!(1.602176634e-19 * 6.02214076e23)",
            "120606665154137523/1250000000000",
        ),
        (
            "ratio!(6.62607015e-34 / 1.602176634e-19)",
            "44173801/10681177560000000000000",
        ),
        (
            "dec!(3.141592653589793 ** 2)",
            "9.869604401089357120529513782849",
        ),
        ("dec!(sqrt(2, 15))", "1.414213562373095"),
        ("dec!(div(1, 3, 30))", "0.333333333333333333333333333333"),
        (
            "sci!(6.62607015e-34 / (2 * 3.141592653589793))",
            "1.05457182e-34",
        ),
        ("complex!((1 + i) ** 100)", "-1125899906842624"),
        ("dec!(root(2, 12, 6))", "1.059463"),
        ("dec!(root(2, 12, 15))", "1.059463094359295"),
        ("dec!(root(2, 365, 9))", "1.001900838"),
        ("sci!(1.05 ** 30)", "4.32e0"),
        ("sci!(1.05 ** -3000)", "2.70e-64"),
    ] {
        program.text(expression, text);
    }
    program.compile(&format!("everyday_{solver:?}"), solver);
}

/// Each would need far more digits than the recursion limit allows, if its zeros were written out.
fn tiny(solver: Solver) {
    let mut program = Program::apart();
    program.line("type H = dec!(6.62607015e-34);");
    for condition in [
        "H ** 4 < 1",
        "H * H * H * H / 2 < H ** 4",
        "(0.5 + 0.25) * H ** 4 == dec!(0.75 * H ** 4)",
        "min(H ** 4, 1) == max(H ** 4 % 1, -1)",
        "abs(1e-130) < 1 && -1e-130 + 3e-130 - 1e-130 == 0.1 ** 130",
        // These have no decimal, or a longer one than their fraction.
        "H / 3 * 3 == H && 0.05 * i * i == -0.05 && 0.5 ** 100 > 0",
    ] {
        program.line(&format!(
            "static_assert!({condition}); const _: Option<True> = None::<cond!({condition})>;"
        ));
    }
    for (expression, text) in [
        ("dec!(cos(1e-200, 150))", "1"),
        ("dec!(exp(-1e-200, 150))", "1"),
        ("dec!(cos(0.0099, 4))", "1"),
        ("dec!(cos(0.011, 4))", "0.9999"),
        ("dec!(exp(-0.000009, 4))", "1"),
        ("dec!(exp(-0.00009, 4))", "0.9999"),
        ("dec!(sqrt(1e-998, 999) / 1e-499)", "1"),
        ("dec!(root(-8e-999, 3, 999) / 1e-333)", "-2"),
    ] {
        program.text(expression, text);
    }
    program.compile(&format!("tiny_{solver:?}"), solver);
}

/// The floors that docs/performance.md gives.
fn lists(solver: Solver) {
    let mut program = Program::apart();
    let length = if solver == Solver::Next { 14 } else { 48 };
    program.line(&format!(
        "type L = list![-3; {length}];
         static_assert!(list::Sum<L, L> == list::Scaled<L, nat!(2)> && list::Diff<L, L> == list![0; {length}]);
         static_assert!(list::Total<L> == -3 * list::Len<L> && list::At<L, nat!({length} - 1)> == -3);"
    ));
    program.compile(&format!("lists_{solver:?}"), solver);
}

macro_rules! on_each_solver {
    ($($name:ident),+) => {$(
        mod $name {
            #[test]
            fn on_the_current_solver() {
                super::$name(super::Solver::Current);
            }

            #[test]
            fn on_the_next_solver() {
                super::$name(super::Solver::Next);
            }
        }
    )+};
}

on_each_solver!(borders, decimals, fractions, everyday, tiny, lists);

// Tests start in the order of their names, and this is the longest.
#[test]
fn all_pairs_of_naturals_reach_256_bits() {
    pairs_of_naturals(256, Solver::Current);
}

#[test]
fn powers_of_naturals_reach_256_bits() {
    powers_of_naturals(256, Solver::Current);
}

#[test]
fn integers_reach_256_bits() {
    integers(256, Solver::Current);
}

#[test]
fn naturals_reach_128_bits_on_the_next_solver() {
    pairs_of_naturals(128, Solver::Next);
    powers_of_naturals(128, Solver::Next);
}

#[test]
fn integers_reach_128_bits_on_the_next_solver() {
    integers(128, Solver::Next);
}

fn an_overflow_is_an_error_at_its_line(solver: Solver) {
    for condition in ["1e120 ** 3 > 2", "10 ** 999 < 2", "1 > 2 || 1e120 ** 3 < 2"] {
        let source = format!("\ndenary::static_assert!({condition});");
        let outcome = COMPILER.check(&format!("overflow_{solver:?}"), &source, solver);
        let errors = outcome.diagnostics("error");
        assert!(matches!(errors[..], [(_, 2), ..]), "{}", outcome.errors);
        assert!(!outcome.errors.contains("internal compiler error"));
    }
}

#[test]
fn an_overflow_is_an_error_at_its_line_on_the_current_solver() {
    an_overflow_is_an_error_at_its_line(Solver::Current);
}

#[test]
fn an_overflow_is_an_error_at_its_line_on_the_next_solver() {
    an_overflow_is_an_error_at_its_line(Solver::Next);
}
