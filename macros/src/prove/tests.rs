//! The prover against brute force, from the macro's text to its message.

use fastrand::Rng;

use super::budget::Budget;
use super::omega::{self, Row};
use crate::call::Macro;
use crate::testing::lex;

const NAMES: [&str; 3] = ["A", "B", "C"];
/// Each unknown is tried at these values.
const TRIED: [i128; 20] = [
    0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 16, 17, 24, 31, 64, 255,
];

/// A larger value is not worked with.
const LARGEST: i128 = 1 << 60;

#[derive(Debug, PartialEq)]
enum Gap {
    Undefined,
    TooLarge,
}

type Function<T> = Box<dyn Fn([i128; 3]) -> Result<T, Gap>>;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Sort {
    Linear,
    Products,
    Everything,
}

fn power(base: i128, exponent: i128) -> i128 {
    base.saturating_pow(exponent.min(200) as u32)
}

fn divisor(a: i128, b: i128) -> i128 {
    if a == 0 { b } else { divisor(b % a, a) }
}

struct Author {
    rng: Rng,
    sort: Sort,
}

impl Author {
    fn literal(&mut self, least: u8) -> (String, Function<i128>) {
        let value = i128::from(self.rng.u8(least..9));
        (value.to_string(), Box::new(move |_| Ok(value)))
    }

    fn formula(&mut self, depth: u32) -> (String, Function<i128>) {
        if depth == 0 || self.rng.u8(..5) == 0 {
            let index = self.rng.usize(..4);
            return match NAMES.get(index) {
                Some(name) => (name.to_string(), Box::new(move |values| Ok(values[index]))),
                None => self.literal(0),
            };
        }
        // The last item says whether a linear claim needs a literal on the right.
        type Row = (&'static str, fn(i128, i128) -> Option<i128>, bool);
        let rows: [Row; 30] = [
            ("($ + $)", |a, b| Some(a + b), false),
            ("($ + $)", |a, b| Some(a + b), false),
            ("($ - $)", |a, b| (a >= b).then_some(a - b), false),
            ("min($, $)", |a, b| Some(a.min(b)), false),
            ("max($, $)", |a, b| Some(a.max(b)), false),
            ("saturating_sub($, $)", |a, b| Some((a - b).max(0)), false),
            ("abs_diff($, $)", |a, b| Some((a - b).abs()), false),
            ("($ * $)", |a, b| Some(a * b), true),
            ("($ * $)", |a, b| Some(a * b), true),
            ("($ / $)", i128::checked_div, true),
            ("($ % $)", i128::checked_rem, true),
            ("div_ceil($, $)", |a, b| (a + b - 1).checked_div(b), true),
            (
                "next_multiple_of($, $)",
                |a, b| Some((a + b - 1).checked_div(b)? * b),
                true,
            ),
            (
                "div_exact($, $)",
                |a, b| (a.checked_rem(b)? == 0).then(|| a / b),
                true,
            ),
            ("($ >> $)", |a, b| Some(a >> b.min(100)), true),
            ("($ << $)", |a, b| Some(a.saturating_mul(power(2, b))), true),
            ("($ ** $)", |a, b| Some(power(a, b)), true),
            ("(2 ** $)", |a, _| Some(power(2, a)), false),
            ("(4 ** $)", |a, _| Some(power(4, a)), false),
            ("ilog2($)", |a, _| a.checked_ilog2().map(i128::from), false),
            ("ilog($, $)", |a, b| a.checked_ilog(b).map(i128::from), true),
            (
                "next_power_of_two($)",
                |a, _| Some((a as u128).next_power_of_two() as i128),
                false,
            ),
            ("isqrt($)", |a, _| Some(a.isqrt()), false),
            ("($ & (2 ** $ - 1))", |a, b| Some(a % power(2, b)), true),
            ("($ & $)", |a, b| Some(a & b), true),
            ("($ | $)", |a, b| Some(a | b), true),
            ("xor($, $)", |a, b| Some(a ^ b), true),
            ("gcd($, $)", |a, b| Some(divisor(a, b)), true),
            ("lcm($, $)", |a, b| Some(a * b / divisor(a, b).max(1)), true),
            (
                "factorial($)",
                |a, _| Some((1..=a.min(40)).fold(1, i128::saturating_mul)),
                false,
            ),
        ];
        let (template, apply, wants_literal) = rows[self.rng.usize(
            ..if self.sort == Sort::Everything {
                rows.len()
            } else {
                rows.len() / 2
            },
        )];
        let (left, first) = self.formula(depth - 1);
        let (right, second) = match wants_literal && (self.sort == Sort::Linear || self.rng.bool())
        {
            _ if template.matches('$').count() == 1 => self.literal(0),
            true => self.literal(1),
            false => self.formula(depth - 1),
        };
        let text = template.replacen('$', &left, 1).replacen('$', &right, 1);
        (
            text,
            Box::new(move |values| match apply(first(values)?, second(values)?) {
                Some(LARGEST..) => Err(Gap::TooLarge),
                value => value.ok_or(Gap::Undefined),
            }),
        )
    }

    /// `template` with two formulas in it.
    fn statement(&mut self, rows: &[(&str, Test)], depth: u32) -> (String, Function<bool>) {
        let (template, test) = rows[self.rng.usize(..rows.len())];
        let (left, first) = self.formula(depth);
        let (right, second) = match template {
            _ if template.matches('$').count() == 1 => self.literal(0),
            _ if template.contains("MultipleOf") && self.sort == Sort::Linear => self.literal(0),
            _ => self.formula(depth),
        };
        let text = template.replacen('$', &left, 1).replacen('$', &right, 1);
        (
            text,
            Box::new(move |values| Ok(test(first(values)?, second(values)?))),
        )
    }
}

type Test = fn(i128, i128) -> bool;

const CLAIMS: &[(&str, Test)] = &[
    ("$ == $", |a, b| a == b),
    ("$ != $", |a, b| a != b),
    ("$ < $", |a, b| a < b),
    ("$ <= $", |a, b| a <= b),
    ("$ > $", |a, b| a > b),
    ("$ >= $", |a, b| a >= b),
];

const FACTS: &[(&str, Test)] = &[
    ("nat!($): LessThan<nat!($)>", |a, b| a < b),
    ("nat!($): AtMost<nat!($)>", |a, b| a <= b),
    ("nat!($): GreaterThan<nat!($)>", |a, b| a > b),
    ("nat!($): AtLeast<nat!($)>", |a, b| a >= b),
    ("nat!($): EqualTo<nat!($)>", |a, b| a == b),
    ("nat!($): Between<nat!($), U12>", |a, b| {
        (b..=12).contains(&a)
    }),
    ("nat!($): MultipleOf<nat!($)>", |a, b| {
        a.checked_rem(b).unwrap_or(a) == 0
    }),
    ("nat!($): NonZero", |a, _| a != 0),
    ("nat!($): Defined", |_, _| true),
    // The last is not linear.
    ("nat!($): PowerOfTwo", |a, _| a.count_ones() == 1),
];

/// The first line of the refusal, if there is one.
fn refusal(input: &str) -> Option<String> {
    let error = Macro::Proof.expand(&lex(input), &String::new).err()?;
    error.message.lines().next().map(str::to_owned)
}

/// How many claims were proved, refuted and left undecided.
fn against_brute_force(count: usize, sort: Sort) -> [usize; 3] {
    let (mut author, mut tally) = (
        Author {
            rng: Rng::with_seed(20),
            sort,
        },
        [0; 3],
    );
    let bounds = &FACTS[..FACTS.len() - usize::from(sort == Sort::Linear)];
    for _ in 0..count {
        let depth = author.rng.u32(1..4);
        let (claim, holds) = author.statement(CLAIMS, depth);
        let (texts, facts): (Vec<_>, Vec<_>) = (0..author.rng.u8(..4))
            .map(|_| author.statement(bounds, 1))
            .unzip();
        let input = format!("{claim} where {}", texts.join(", "));
        let is_allowed = |values| facts.iter().all(|fact| fact(values) == Ok(true));
        match refusal(&input) {
            None => {
                let all = TRIED
                    .iter()
                    .flat_map(|&a| TRIED.iter().flat_map(move |&b| TRIED.map(|c| [a, b, c])));
                let mut allowed = all.filter(|&values| is_allowed(values));
                assert_eq!(
                    allowed
                        .find(|&values| matches!(holds(values), Ok(false) | Err(Gap::Undefined))),
                    None,
                    "{input}"
                );
                tally[0] += 1;
            }
            Some(message) if message.starts_with("cannot decide") => tally[2] += 1,
            Some(message) => {
                let values = NAMES.map(|name| {
                    let after = message
                        .split_once(&format!("{name} = "))
                        .map_or("0", |(_, after)| after);
                    after.split(',').next().unwrap().parse().unwrap()
                });
                let expected = if message.contains("is false") {
                    Ok(false)
                } else {
                    Err(Gap::Undefined)
                };
                let is_too_large = values.iter().any(|&value| value >= LARGEST)
                    || facts
                        .iter()
                        .chain([&holds])
                        .any(|part| part(values) == Err(Gap::TooLarge));
                assert!(
                    is_too_large || is_allowed(values) && holds(values) == expected,
                    "{input}: {message}"
                );
                assert!(
                    expected.is_ok() || message.contains("is undefined"),
                    "{input}: {message}"
                );
                tally[1] += 1;
            }
        }
    }
    tally
}

/// At most one claim in `share` may be left undecided.
fn check(count: usize, sort: Sort, share: usize) {
    let [proved, refuted, undecided] = against_brute_force(count, sort);
    println!("| {count}, {sort:?} | {proved} | {refuted} | {undecided} |");
    assert!(proved > count / 10 && refuted > count / 10);
    assert!(undecided <= count / share);
}

fn check_each_sort(count: usize) {
    std::thread::scope(|scope| {
        for (sort, share) in [
            (Sort::Linear, 1000),
            (Sort::Products, 50),
            (Sort::Everything, 15),
        ] {
            scope.spawn(move || check(count, sort, share));
        }
    });
}

#[test]
fn no_proof_and_no_counterexample_is_false() {
    check_each_sort(3_000);
}

#[test]
#[ignore = "the benchmark runs it"]
fn at_length() {
    check_each_sort(30_000);
}

#[test]
fn the_omega_test_agrees_with_a_search_of_a_box() {
    let (mut rng, mut solved) = (Rng::with_seed(4), 0);
    for _ in 0..3000 {
        let row = |coefficients, is_equation| Row {
            coefficients,
            is_equation,
        };
        let mut rows = Vec::from_iter((0..rng.u8(2..6)).map(|_| {
            row(
                vec![
                    rng.i128(-20..30),
                    rng.i128(-9..10),
                    rng.i128(-9..10),
                    rng.i128(-9..10),
                ],
                rng.u8(..6) == 0,
            )
        }));
        for (variable, sign) in (1..4).flat_map(|variable| [(variable, 1), (variable, -1)]) {
            rows.push(row(vec![4, 0, 0, 0], false));
            rows.last_mut().unwrap().coefficients[variable] = sign;
        }
        let meets = |values: &[i128]| {
            rows.iter().all(|row| {
                let value: i128 = row
                    .coefficients
                    .iter()
                    .zip(values)
                    .map(|(factor, value)| factor * value)
                    .sum();
                value == 0 || value > 0 && !row.is_equation
            })
        };
        match omega::solve(rows.clone(), 4, &Budget::new(super::MOST_STEPS)).unwrap() {
            Some(values) => {
                assert!(meets(&values));
                solved += 1;
            }
            None => {
                assert!(!(0..729).any(|at| meets(&[1, at % 9 - 4, at / 9 % 9 - 4, at / 81 - 4])))
            }
        }
    }
    assert!((1000..2900).contains(&solved), "{solved}");
}

#[test]
fn everyday_claims_are_proved() {
    for input in [
        "(A + B) * (A + B) == A ** 2 + 2 * A * B + B * B",
        "N - 1 + 1 == N where N: NonZero",
        "N / 4 * 4 == N where N: MultipleOf<nat!(8)>",
        "Frame<N> - 2 == N where Frame<N> = N + 2",
        "P::Total == 32 * P::K + 32 where P::Total = Body(P) + U32, Body<P> = P::K << 5",
        "A - C >= B - C where A: AtLeast<B>, B: denary::AtLeast<C>,",
        "N % 8 == 0 where N: PowerOfTwo + AtLeast<consts::U8>",
        "A * B <= u16::MAX where A: AtMost<nat!(u8::MAX)>, B: LessThan<Const<256>>",
        "A * B >= A where B: NonZero",
        "N * M / 8 * 8 == M * N where N: MultipleOf<U8>",
        "(A - 1) * B + B == A * B where A: NonZero",
        "min(A, B) * C <= A * C",
        "R / 2 * (2 * C) == R * C where R: MultipleOf<U4>",
        "N * N >= N",
        "lcm(A, B, C) % B == 0 where B: NonZero",
        "max(A, B, C) >= min(B, C, A)",
        "u128::MAX > u64::MAX",
        "i128::MAX * 2 + 1 == u128::MAX",
        "2 ** 200 / 2 ** 199 == 2",
        "div_ceil(N, 8) == (N + 7) >> 3",
        "gcd(A + B, C) + 1 > gcd(B + A, C)",
        "A / B == A / B where nat!(A / B): Defined",
        "ilog2(N) + 1 == 1 + ilog(N, 2) where N: NonZero",
        "FromConst<N> < 9 where Const<N>: AtMost<U8>",
        "(if A < B { 1 } else { 2 }) >= 0 where nat!(if A < B { 1 } else { 2 }): Defined",
    ] {
        assert_eq!(refusal(input), None, "{input}");
    }
}

#[test]
fn what_generic_code_claims_is_proved_and_each_neighbour_is_refuted() {
    for [claim, neighbour] in super::claims::claims() {
        assert_eq!(refusal(&claim), None, "{claim}");
        let refused = refusal(&neighbour).unwrap_or_default();
        assert!(refused.contains(" when "), "{neighbour}: {refused}");
    }
}

#[test]
fn each_refusal_names_its_cause() {
    let huge = i128::MAX;
    for (input, message) in [
        (
            "2 * N + 3 < 500 where N: LessThan<nat!(256)>",
            "false when N = 249",
        ),
        ("N - 1 + 1 == N", "undefined when N = 0"),
        (
            "N - 1 + 1 == N where nat!(N - 1): Nat",
            "undefined when N = 0",
        ),
        ("Less<N> >= 0 where Less<N> = N - 1", "undefined when N = 0"),
        ("0 * (A / B) == 0", "undefined when A = 0, B = 0"),
        ("A * B >= A", "false when A = 1, B = 0"),
        (
            "factorial(N + 1) >= factorial(N)",
            "cannot decide this claim",
        ),
        (
            "(if A < B { A - B } else { 2 }) >= 0",
            "cannot decide whether",
        ),
        (&format!("{huge} * N + {huge} * N >= N"), "over 127 bits"),
        ("1e50 * N >= N", "over 127 bits"),
        ("(A + B + C + D + E + F) ** 30 >= A", "within the limit"),
        ("N ** 1e30 >= 0", "within the limit"),
        (
            "A >= B where nat!(A - B) = A - B",
            "expected the name of an alias",
        ),
        ("A == B where A = B, B = A", "in terms of itself"),
    ] {
        let found = refusal(input).unwrap_or_default();
        assert!(found.contains(message), "{input}: {found}");
    }
}
