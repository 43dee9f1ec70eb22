//! `F32` and `F64`, against `str::parse` and num-rational.

use denary_harness::Solver;
use denary_harness::random::{signed, uniform};
use fastrand::Rng;
use num_rational::BigRational;
use num_traits::ToPrimitive;

use crate::program::Program;

fn bits(program: &mut Program, number: &str, constant: &str, bits: u64) {
    program.line(&format!(
        "const _: () = assert!(<{number}>::{constant}.to_bits() == {bits});"
    ));
}

fn as_parsed(program: &mut Program, macro_name: &str, text: &str) {
    let number = format!("{macro_name}!({text})");
    let (single, double): (f32, f64) = (text.parse().unwrap(), text.parse().unwrap());
    bits(program, &number, "F64", double.to_bits());
    if single.is_finite() && (single != 0.0 || double == 0.0) {
        bits(program, &number, "F32", single.to_bits().into());
    }
}

#[test]
fn decimals_round_as_parsing_does() {
    let (mut program, mut rng) = (Program::new(), Rng::with_seed(12));
    let edges = [
        "0.0",
        "4.9406564584124654e-324",
        "2.4703282292062328e-324",
        "2.2250738585072011e-308",
        "2.2250738585072014e-308",
        "1.7976931348623158e308",
        "7.0064923216240854e-46",
        "1.1754942807573643e-38",
        "3.4028235677973366e38",
    ];
    for text in edges {
        as_parsed(&mut program, "sci", text);
    }
    for _ in 0..150 {
        let range = if rng.bool() { -340..285 } else { -62..20 };
        as_parsed(
            &mut program,
            "sci",
            &format!("{}e{}", uniform(&mut rng, 20), rng.i32(range)),
        );
        as_parsed(
            &mut program,
            "dec",
            &format!("{}e-{}", signed(&mut rng, 25), rng.u8(0..30)),
        );
    }
    program.compile("parsed_floats", Solver::Current);
}

#[test]
fn halfway_cases_go_to_the_even_neighbour() {
    let mut program = Program::new();
    for base in [1_u64 << 24, 1 << 53] {
        for odd in [1, 3, 5, 7] {
            for tail in ["", ".000000000000000000000000000001"] {
                as_parsed(&mut program, "dec", &format!("{}{tail}", base + odd));
            }
        }
    }
    // Halfway between subnormals: 3/2 and 5/2 of the least `f32` both give twice the least.
    for odd in [3, 5] {
        bits(&mut program, &format!("ratio!({odd} / 2 ** 150)"), "F32", 2);
    }
    program.compile("halfway_floats", Solver::Current);
}

#[test]
fn fractions_round_as_num_rational_does() {
    let (mut program, mut rng) = (Program::new(), Rng::with_seed(13));
    for _ in 0..60 {
        let count = rng.usize(1..18);
        let value = BigRational::new(signed(&mut rng, 18), uniform(&mut rng, count));
        bits(
            &mut program,
            &format!("ratio!({value})"),
            "F64",
            value.to_f64().unwrap().to_bits(),
        );
    }
    program.compile("fraction_floats", Solver::Current);
}
