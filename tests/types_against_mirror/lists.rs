//! The operations on lists, against vectors of num-rational's fractions.

use denary_harness::Solver;
use fastrand::Rng;
use num_rational::Rational64 as Value;

use crate::program::Program;

fn spelled(list: &[Value]) -> String {
    format!(
        "list![{}]",
        Vec::from_iter(list.iter().map(Value::to_string)).join(", ")
    )
}

fn or_undefined(answer: Option<String>, reason: &str) -> String {
    answer.unwrap_or(format!("Undefined<{reason}>"))
}

fn lists(solver: Solver) {
    let (mut program, mut rng) = (Program::new(), Rng::with_seed(21));
    for _ in 0..40 {
        let length = rng.usize(..6);
        let [a, b] = [length, if rng.bool() { length } else { rng.usize(..6) }].map(|length| {
            Vec::from_iter((0..length).map(|_| Value::new(rng.i64(-4..13), 1 + rng.i64(0..4) / 3)))
        });
        let (left, right, index) = (spelled(&a), spelled(&b), rng.usize(..6));
        let zipped = |apply: fn((&Value, &Value)) -> Value| {
            let answer =
                (a.len() == b.len()).then(|| spelled(&Vec::from_iter(a.iter().zip(&b).map(apply))));
            or_undefined(answer, "LengthMismatch")
        };
        let removed = a
            .get(index)
            .map(|_| spelled(&[&a[..index], &a[index + 1..]].concat()));
        let size = match a.iter().product::<Value>() {
            product if !product.is_integer() => "Undefined<NotAnInteger>".to_owned(),
            product if product < 0.into() => "Undefined<BelowZero>".to_owned(),
            product => format!("nat!({product})"),
        };
        let copy = Value::new(rng.i64(-9..9), 2);
        for (found, expected) in [
            (
                format!("list::Sum<{left}, {right}>"),
                zipped(|(x, y)| x + y),
            ),
            (
                format!("list::Diff<{left}, {right}>"),
                zipped(|(x, y)| x - y),
            ),
            (
                format!("list::Concat<{left}, {right}>"),
                spelled(&[&a[..], &b].concat()),
            ),
            (
                format!("list::Remove<{left}, nat!({index})>"),
                or_undefined(removed, "IndexOutOfRange"),
            ),
            (
                format!("list![{copy}; {}]", 3 * index),
                spelled(&vec![copy; 3 * index]),
            ),
            (format!("ratio!(to_nat(list::Product<{left}>))"), size),
            (
                format!("list::Concat<{left}, nat!(0 - 1)>"),
                "Undefined<BelowZero>".to_owned(),
            ),
            (
                format!("list::Remove<{left}, nat!(1 / 0)>"),
                "Undefined<DivisionByZero>".to_owned(),
            ),
        ] {
            program.same_type(&found, &expected);
        }
    }
    program.compile(&format!("vectors_{solver:?}"), solver);
}

#[test]
fn agree_with_vectors_on_the_current_solver() {
    lists(Solver::Current);
}

#[test]
fn agree_with_vectors_on_the_next_solver() {
    lists(Solver::Next);
}
