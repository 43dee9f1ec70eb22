//! Each rule against brute force.

use super::statement::{FIRST_WITNESS, Statement};
use super::{bits, division, divisors, logarithms, order, powers};
use crate::prove::formula::{Comparison, Fault, Formula, compare};

fn uses(formula: &Formula, index: usize) -> bool {
    match formula {
        Formula::Operation(_, operands) => operands.iter().any(|operand| uses(operand, index)),
        other => matches!(other, Formula::Unknown(own) if *own == index),
    }
}

/// Whether the witnesses from `index` on have values that make `all` hold. It is `None` past `i128`.
fn has_witnesses(all: &[&Comparison], values: &mut [i128; 7], index: usize) -> Option<bool> {
    let waits = |(left, _, right): &&&Comparison| {
        (index..7).any(|later| uses(left, later) || uses(right, later))
    };
    let (later, ready): (Vec<&&Comparison>, Vec<_>) = all.iter().partition(waits);
    for (left, relation, right) in ready {
        match compare(left, *relation, right, values) {
            Ok(true) => {}
            Err(Fault::Unknowable) => return None,
            Ok(false) | Err(Fault::Undefined) => return Some(false),
        }
    }
    let (later, [a, b, ..]) = (Vec::from_iter(later.into_iter().copied()), *values);
    // The sum of a geometric series is the one large witness.
    let series = (0..b).try_fold(0_i128, |sum, _| sum.checked_mul(a + 1)?.checked_add(1));
    Some(
        later.is_empty()
            || (0..=40).chain(series).any(|value| {
                values[index] = value;
                has_witnesses(&later, values, index + 1) == Some(true)
            }),
    )
}

/// How many values were tried, or the first that break it.
fn tried(text: &str) -> Result<usize, [i128; 7]> {
    let statement = Statement::read(text).unwrap_or_else(|| panic!("cannot read {text}"));
    let (letters, mut count) = (statement.letters() as u32, 0);
    let end: i128 = [1, 40, 20, 12, 9][letters as usize];
    for code in 0..end.pow(letters) {
        let mut values = std::array::from_fn(|index| code / end.pow(index as u32) % end);
        let mut holds =
            |all: &Vec<Comparison>| has_witnesses(&Vec::from_iter(all), &mut values, FIRST_WITNESS);
        // An undefined premise would be taken for any number, so it must not be one.
        assert!(
            statement
                .premises
                .iter()
                .all(
                    |(left, relation, right)| compare(left, *relation, right, &[0; 7])
                        != Err(Fault::Undefined)
                ),
            "{text}"
        );
        if holds(&statement.premises) == Some(true) {
            let outcomes = Vec::from_iter(statement.cases.iter().map(holds));
            if outcomes.contains(&Some(true)) {
                count += 1;
            } else if !outcomes.contains(&None) {
                return Err(values);
            }
        }
    }
    Ok(count)
}

#[test]
fn each_holds_for_all_small_values() {
    for rule in [
        bits::RULES,
        division::RULES,
        divisors::RULES,
        logarithms::RULES,
        order::RULES,
        powers::RULES,
    ]
    .concat()
    {
        let outcome = tried(rule.statement);
        assert!(
            outcome.is_ok_and(|count| count >= 20),
            "{}: {outcome:?}",
            rule.name
        );
    }
}

#[test]
fn a_false_rule_is_found() {
    for text in [
        "a % b < b",
        "a^b > 0",
        "gcd(a, b) <= a",
        "a = b + x",
        "a > 0 => a = 2 * x or a = 3 * x + 1",
    ] {
        assert!(tried(text).is_err(), "{text}");
    }
}
