//! The elementary functions against dashu-float.

use std::str::FromStr;

use bigdecimal::{BigDecimal, RoundingMode};
use dashu_float::DBig;
use denary::mirror::{Complex, Dec, Reason};
use fastrand::Rng;

/// Far more than any test rounds to, so that the peer's own rounding cannot move a result.
const PRECISION: usize = 250;

struct Function {
    name: &'static str,
    ours: fn(&Dec, i32) -> Result<Dec, Reason>,
    theirs: fn(&DBig) -> DBig,
    inverse: fn(&DBig) -> DBig,
}

const FUNCTIONS: [Function; 5] = [
    Function {
        name: "exp",
        ours: Dec::checked_exp,
        theirs: DBig::exp,
        inverse: DBig::ln,
    },
    Function {
        name: "ln",
        ours: Dec::checked_ln,
        theirs: DBig::ln,
        inverse: DBig::exp,
    },
    Function {
        name: "sin",
        ours: Dec::checked_sin,
        theirs: DBig::sin,
        inverse: DBig::asin,
    },
    Function {
        name: "cos",
        ours: Dec::checked_cos,
        theirs: DBig::cos,
        inverse: DBig::acos,
    },
    Function {
        name: "atan",
        ours: Dec::checked_atan,
        theirs: DBig::atan,
        inverse: DBig::tan,
    },
];

fn ours(text: &str) -> Dec {
    text.parse().unwrap()
}

fn theirs(text: &str) -> DBig {
    DBig::from_str(text)
        .unwrap()
        .with_precision(PRECISION)
        .value()
}

fn rounded(value: &DBig, places: i32) -> Dec {
    let text = format!("{}e{}", value.repr().significand(), value.repr().exponent());
    let exact = BigDecimal::from_str(&text).unwrap();
    ours(
        &exact
            .with_scale_round(places.into(), RoundingMode::HalfEven)
            .to_string(),
    )
}

impl Function {
    #[track_caller]
    fn check(&self, x: &str, places: i32) {
        let expected = match self.name {
            "ln" if ours(x) < Dec::default() => Err(Reason::LogOfNegative),
            "ln" if ours(x) == Dec::default() => Err(Reason::LogOfZero),
            _ => Ok(rounded(&(self.theirs)(&theirs(x)), places)),
        };
        assert_eq!(
            (self.ours)(&ours(x), places),
            expected,
            "{}({x}, {places})",
            self.name
        );
    }
}

/// A number of up to 20 digits, below `10^order` in size.
fn operand(random: &mut Rng, order: i32) -> String {
    let digits = String::from_iter((0..random.usize(1..=20)).map(|_| random.digit(10)));
    format!("{}0.{digits}e{order}", if random.bool() { "-" } else { "" })
}

#[test]
fn seeded_arguments_agree() {
    let mut random = Rng::with_seed(14);
    for function in &FUNCTIONS {
        for _ in 0..400 {
            let order = random.i32(-6..=2);
            function.check(&operand(&mut random, order), random.i32(-3..=60));
        }
    }
}

#[test]
fn results_near_a_tie_fall_on_the_right_side() {
    let mut random = Rng::with_seed(15);
    for function in &FUNCTIONS {
        for _ in 0..60 {
            let places = random.i32(0..=18);
            let tie = theirs(&format!(
                "{}5e-{}",
                random.u64(..10_u64.pow(places as u32)),
                places + 1
            ));
            // The result misses the tie by about as much as this misses the exact argument.
            let x = rounded(&(function.inverse)(&tie), places + random.i32(5..=90));
            function.check(&x.to_string(), places);
        }
    }
}

#[test]
fn arguments_near_quarter_turns_and_near_one_agree() {
    let half_pi = DBig::pi(PRECISION) / 2;
    for digits in [3, 15, 40] {
        let near_turns = (-9..=9).map(|turns| rounded(&(&half_pi * turns), digits));
        let near_one = ["", "-"].map(|sign| Dec::from(1) + ours(&format!("{sign}5e-{digits}")));
        for x in near_turns.chain(near_one) {
            for function in &FUNCTIONS {
                for places in [0, digits - 1, digits, 2 * digits] {
                    function.check(&x.to_string(), places);
                }
            }
        }
    }
}

#[test]
fn tiny_and_huge_arguments_agree() {
    for function in &FUNCTIONS {
        for order in [1, 2, 3, 4, 9, 16, 40] {
            for start in ["5", "-5", "1.5", "-2.5", "1", "9.99"] {
                for places in [0, order - 1, order, 2 * order, 3 * order - 1, 3 * order + 1] {
                    function.check(&format!("{start}e-{order}"), places);
                }
            }
        }
    }
    for function in &FUNCTIONS[1..] {
        for x in ["1e22", "-6381956970095103e30", "7.9999e150", "8e150"] {
            function.check(x, 30);
        }
    }
    for (x, places) in [
        ("100", -40),
        ("2000", -860),
        ("-1000", 440),
        ("-1000", 434),
        ("-1000", 433),
        ("-200000", 86_870),
    ] {
        FUNCTIONS[0].check(x, places);
    }
}

#[test]
fn angles_agree_in_every_quadrant_and_on_every_axis() {
    let mut random = Rng::with_seed(16);
    let mut parts = Vec::from(["0", "1", "-1", "5", "-0.2", "2e9", "1e-30"].map(str::to_owned));
    parts.extend((-4..=4).map(|order| operand(&mut random, order)));
    for (y, x) in parts.iter().flat_map(|y| parts.iter().map(move |x| (y, x))) {
        let angle = if y == "0" && x == "0" {
            DBig::ZERO
        } else {
            theirs(y).atan2(&theirs(x))
        };
        let point = Complex::new(ours(x).into(), ours(y).into()) / Complex::from(21);
        for places in [-1, 0, 9, 35] {
            let expected = Ok(rounded(&angle, places));
            assert_eq!(
                ours(y).checked_atan2(&ours(x), places),
                expected,
                "atan2({y}, {x}, {places})"
            );
            assert_eq!(
                point.checked_arg(places),
                expected,
                "arg({point}, {places})"
            );
        }
    }
}

#[test]
fn pi_agrees() {
    let pi = DBig::pi(3100);
    // Six nines follow the 761st place.
    for places in (-2..100).chain(758..770).chain([3000]) {
        assert_eq!(
            Dec::checked_pi(places),
            Ok(rounded(&pi, places)),
            "{places}"
        );
    }
}

#[test]
fn exact_cases_need_no_places_and_absurd_ones_are_refused() {
    let (zero, one) = (Dec::default(), Dec::from(1));
    for (function, x, result) in [
        (0, &zero, &one),
        (1, &one, &zero),
        (2, &zero, &zero),
        (3, &zero, &one),
        (4, &zero, &zero),
    ] {
        let function = &FUNCTIONS[function];
        assert_eq!(
            (function.ours)(x, i32::MAX).as_ref(),
            Ok(result),
            "{}",
            function.name
        );
        assert_eq!((function.ours)(&ours("2"), i32::MAX), Err(Reason::TooLarge));
        assert_eq!((function.ours)(&ours("2"), i32::MIN), Ok(zero.clone()));
    }
    assert_eq!(ours("1e9").checked_exp(2), Err(Reason::TooLarge));
    assert_eq!(ours("-1e99999").checked_exp(i32::MAX), Ok(zero));
    assert_eq!(ours("1e99999").checked_sin(2), Err(Reason::TooLarge));
    assert_eq!(Dec::checked_pi(100_000), Err(Reason::TooLarge));
    assert_eq!(ours("1.5e-9000").checked_sin(9000), Ok(ours("1e-9000")));
}
