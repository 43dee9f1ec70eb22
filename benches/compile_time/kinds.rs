//! The kinds that no peer offers.

use denary_harness::Compiler;
use denary_harness::random::uniform;
use fastrand::Rng;
use num_bigint::BigInt;
use num_complex::Complex;
use num_rational::BigRational;

use crate::library::Library;
use crate::measure::{header, measure};

const CASES: usize = 100;

/// Makes two operands and the answer, as text, from four numbers of three digits.
type Case = fn([BigInt; 4]) -> [String; 3];

fn fractions(
    [a, b, c, d]: [BigInt; 4],
    operation: fn(&BigRational, &BigRational) -> BigRational,
) -> [String; 3] {
    let (left, right) = (BigRational::new(a, b), BigRational::new(c, d));
    [&left, &right, &operation(&left, &right)].map(ToString::to_string)
}

fn significant_product([a, b, ..]: [BigInt; 4]) -> [String; 3] {
    let product: f64 = (&a * &b)
        .to_string()
        .parse()
        .expect("a float holds six digits exactly");
    [
        format!("{a}e300"),
        format!("{b}e-300"),
        format!("{product:.2e}"),
    ]
}

fn complex_product([a, b, c, d]: [BigInt; 4]) -> [String; 3] {
    let (left, right) = (Complex::new(a, b), Complex::new(c, d));
    [&left, &right, &(&left * &right)].map(ToString::to_string)
}

const WORKLOADS: &[(&str, &str, Case)] = &[
    ("dec", "+", |[a, b, ..]| {
        [
            format!("{a}e-1"),
            format!("{b}e-3"),
            format!("{}e-3", a * 100 + b),
        ]
    }),
    ("dec", "*", |[a, b, ..]| {
        [
            format!("{a}e-1"),
            format!("{b}e-3"),
            format!("{}e-4", a * b),
        ]
    }),
    ("ratio", "+", |parts| {
        fractions(parts, |left, right| left + right)
    }),
    ("ratio", "*", |parts| {
        fractions(parts, |left, right| left * right)
    }),
    ("sci", "*", significant_product),
    ("complex", "*", complex_product),
];

pub fn run(compiler: &Compiler) {
    header(&[&format!("{CASES} of, with three digits a part"), "denary"]);
    for (index, (kind, operator, case)) in WORKLOADS.iter().enumerate() {
        let mut rng = Rng::with_seed(1);
        let spelled = |_| {
            case([3; 4].map(|digits| uniform(&mut rng, digits)))
                .map(|text| format!("{kind}!({text})"))
        };
        let cases: Vec<_> = (0..CASES).map(spelled).collect();
        let source = Library::Denary.program(&format!("{kind}!($A {operator} $B)"), &cases);
        let time = measure(compiler, &format!("kind_{index}"), &source);
        println!("| `{kind}!(A {operator} B)` | {time} |");
    }
}
