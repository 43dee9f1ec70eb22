//! Times the mirror beside num-bigint, and on the short inputs that ask the most of it.

use std::fmt::Debug;
use std::hint::black_box;
use std::str::FromStr;
use std::time::Instant;

use denary::mirror::{Complex, Dec, Int, Nat, Ratio, Sci};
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

fn number<T: FromStr<Err: Debug>>(text: &str) -> T {
    text.parse().expect("it is a number")
}

type Demand = (&'static str, fn() -> bool);

/// Short inputs that ask for the most work, each with whether it is answered.
const DEMANDING: &[Demand] = &[
    ("parse `3e99999/7e99999`", || {
        "3e99999/7e99999".parse::<Ratio>().is_ok()
    }),
    ("parse `1e99999/7e-99999+8e-99999i`", || {
        "1e99999/7e-99999+8e-99999i".parse::<Complex>().is_ok()
    }),
    ("`factorial(25205)`", || {
        Int::from(25_205).checked_factorial().is_ok()
    }),
    ("`factorial(33333)`", || {
        Int::from(33_333).checked_factorial().is_ok()
    }),
    ("`15 ** 86000`", || {
        Int::from(15).checked_pow(&86_000.into()).is_ok()
    }),
    ("`1 << 332000`", || {
        Nat::from(1_u8).checked_shl(&332_000_u32.into()).is_ok()
    }),
    ("`9e99999 >> 166000`", || {
        !(number::<Nat>("9e99999") >> Nat::from(166_000_u32)).is_zero()
    }),
    ("`(8/9) ** -104000`", || {
        number::<Ratio>("8/9")
            .checked_pow(&(-104_000).into())
            .is_ok()
    }),
    ("`0.8 ** -33000`", || {
        number::<Dec>("0.8").checked_pow(&(-33_000).into()).is_ok()
    }),
    ("`1.1 ** 1e99`, inexact", || {
        number::<Sci>("1.1").checked_pow(&number("1e99")).is_ok()
    }),
    ("`(3/5+4/5i) ** 143000`", || {
        number::<Complex>("3/5+4/5i")
            .checked_pow(&143_000.into())
            .is_ok()
    }),
    ("`(1/6+5/6i) ** 128001`", || {
        number::<Complex>("1/6+5/6i")
            .checked_pow(&128_001.into())
            .is_ok()
    }),
    ("`(1/2+3/2i) ** 199001`", || {
        number::<Complex>("1/2+3/2i")
            .checked_pow(&199_001.into())
            .is_ok()
    }),
    ("`(2/3i) ** 520000`", || {
        number::<Complex>("2/3i")
            .checked_pow(&520_000.into())
            .is_ok()
    }),
    ("`iroot(9e99999, 5000)`", || {
        number::<Int>("9e99999").checked_iroot(&5000.into()).is_ok()
    }),
    ("`sqrt(2, 99999)`", || {
        Dec::from(2).checked_sqrt(99_999).is_ok()
    }),
    ("`root(2, 3, 66000)`", || {
        Dec::from(2).checked_root(3, 66_000).is_ok()
    }),
    ("`root(2, 500000, 0)`", || {
        Dec::from(2).checked_root(500_000, 0).is_ok()
    }),
    ("`root(2, 1000, 199)`", || {
        Dec::from(2).checked_root(1000, 199).is_ok()
    }),
    ("`root(2, 4000000000, 190)`", || {
        Dec::from(2).checked_root(4_000_000_000, 190).is_ok()
    }),
    ("`root(2, 3, 99999)`", || {
        Dec::from(2).checked_root(3, 99_999).is_ok()
    }),
    ("`exp(9.87, 2995)`", || {
        number::<Dec>("9.87").checked_exp(2995).is_ok()
    }),
    ("`ln(9.87, 3000)`", || {
        number::<Dec>("9.87").checked_ln(3000).is_ok()
    }),
    ("`sin(1e2999, 3000)`", || {
        number::<Dec>("1e2999").checked_sin(3000).is_ok()
    }),
    ("`atan(0.987, 3000)`", || {
        number::<Dec>("0.987").checked_atan(3000).is_ok()
    }),
    ("`exp(5e-3001, 3000)`", || {
        number::<Dec>("5e-3001").checked_exp(3000).is_ok()
    }),
    ("`exp(1e9, 2)`", || {
        number::<Dec>("1e9").checked_exp(2).is_ok()
    }),
    ("`pi(100000)`", || Dec::checked_pi(100_000).is_ok()),
    ("`abs(1e-49999+i/7, 49999)`", || {
        number::<Complex>("1e-49999+1/7i")
            .checked_abs(49_999)
            .is_ok()
    }),
];

fn demanding() {
    println!("\n| Input | Outcome | Time |\n|---|---|---|");
    for (name, work) in DEMANDING {
        let outcome = if work() { "answered" } else { "refused" };
        println!("| {name} | {outcome} | {:.1} ms |", milliseconds(work));
    }
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:"));
    println!(
        "\nPeak memory: {}",
        peak.map_or("not known on this system", str::trim)
    );
}

fn main() {
    growth();
    demanding();
}

fn growth() {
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
