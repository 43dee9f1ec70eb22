//! Times the mirror beside num-bigint, to show how its cost grows.

use std::hint::black_box;
use std::time::Instant;

use denary::mirror::Int;
use denary_harness::random::uniform;
use num_bigint::BigInt;
use num_integer::Integer;

const RUNS: usize = 5;

/// A name, the digits of the right operand as a share of the left's, and each library's form.
type Operation = (
    &'static str,
    f64,
    fn(&Int, &Int) -> Int,
    fn(&BigInt, &BigInt) -> BigInt,
);

const OPERATIONS: &[Operation] = &[
    ("add", 1.0, |a, b| a + b, |a, b| a + b),
    ("multiply", 1.0, |a, b| a * b, |a, b| a * b),
    ("divide", 0.5, |a, b| a / b, |a, b| a / b),
    ("gcd", 1.0, |a, b| a.gcd(b).into(), |a, b| a.gcd(b)),
];

fn milliseconds<T>(work: impl Fn() -> T) -> f64 {
    let time = |_| {
        let start = Instant::now();
        black_box(work());
        start.elapsed().as_secs_f64() * 1e3
    };
    (0..RUNS).map(time).fold(f64::INFINITY, f64::min)
}

fn main() {
    let mut rng = fastrand::Rng::with_seed(1);
    println!("| Operation | Digits | mirror | num-bigint |\n|---|---|---|---|");
    for (name, share, ours, theirs) in OPERATIONS {
        for digits in [1000, 10_000] {
            let shorter = (digits as f64 * share) as usize;
            let [x, y] = [digits, shorter].map(|count| uniform(&mut rng, count));
            let [a, b] = [&x, &y].map(|value| value.to_string().parse().expect("it is a number"));
            assert_eq!(ours(&a, &b).to_string(), theirs(&x, &y).to_string());
            let (mirror, peer) = (
                milliseconds(|| ours(&a, &b)),
                milliseconds(|| theirs(&x, &y)),
            );
            println!("| {name} | {digits} | {mirror:.4} ms | {peer:.4} ms |");
        }
    }
}
