//! Reads a rule's statement. The search uses just what is read here, and a test tries that on all small values.
//!
//! ```text
//! premise and premise => this and that or other
//! ```
//!
//! It holds for all naturals `a` to `d`, and for some naturals `x` to `z`.

use crate::prove::formula::{Comparison, Formula, Operator};
use crate::relation::Relation;

/// As unknowns, the letters from `x` come after those from `a`.
pub const FIRST_WITNESS: usize = 4;
const LETTERS: &str = "abcdxyz";

/// From the loosest.
const SIGNS: [&[(&str, Operator)]; 3] = [
    &[("+", Operator::Sum)],
    &[
        ("*", Operator::Prod),
        ("/", Operator::Quot),
        ("%", Operator::Rem),
    ],
    &[("^", Operator::Pow)],
];

const FUNCTIONS: [(&str, Operator); 14] = [
    ("and(", Operator::BitAnd),
    ("div_ceil(", Operator::DivCeil),
    ("div_exact(", Operator::DivExact),
    ("factorial(", Operator::Factorial),
    ("gcd(", Operator::Gcd),
    ("ilog(", Operator::Ilog),
    ("iroot(", Operator::Iroot),
    ("lcm(", Operator::Lcm),
    ("next_multiple_of(", Operator::NextMultipleOf),
    ("next_power_of_two(", Operator::NextPowerOfTwo),
    ("or(", Operator::BitOr),
    ("shl(", Operator::Shl),
    ("shr(", Operator::Shr),
    ("xor(", Operator::Xor),
];

const RELATIONS: [(&str, Relation); 5] = [
    (" = ", Relation::Equal),
    (" <= ", Relation::AtMost),
    (" < ", Relation::Less),
    (" >= ", Relation::AtLeast),
    (" > ", Relation::Greater),
];

pub struct Statement {
    pub premises: Vec<Comparison>,
    pub cases: Vec<Vec<Comparison>>,
}

impl Statement {
    pub fn read(text: &str) -> Option<Self> {
        let all = |text: &str| {
            text.split(" and ")
                .map(comparison)
                .collect::<Option<Vec<_>>>()
        };
        let (premises, cases) = match text.split_once(" => ") {
            Some((premises, cases)) => (all(premises)?, cases),
            None => (Vec::new(), text),
        };
        Some(Self {
            premises,
            cases: cases.split(" or ").map(all).collect::<Option<_>>()?,
        })
    }

    /// How many of `a` to `d` it needs.
    pub fn letters(&self) -> usize {
        fn needed(formula: &Formula) -> usize {
            match formula {
                Formula::Unknown(index @ ..FIRST_WITNESS) => index + 1,
                Formula::Operation(_, operands) => needed(&operands[0]).max(needed(&operands[1])),
                _ => 0,
            }
        }
        let all = self.premises.iter().chain(self.cases.iter().flatten());
        all.map(|(left, _, right)| needed(left).max(needed(right)))
            .max()
            .unwrap_or(0)
    }
}

fn comparison(text: &str) -> Option<Comparison> {
    let (sign, relation) = RELATIONS.iter().find(|(sign, _)| text.contains(sign))?;
    let (left, right) = text.split_once(sign)?;
    let whole = |mut text| formula(&mut text, 0).filter(|_| text.is_empty());
    Some((whole(left)?, *relation, whole(right)?))
}

fn eat(text: &mut &str, start: &str) -> bool {
    text.trim_start()
        .strip_prefix(start)
        .map(|rest| *text = rest)
        .is_some()
}

fn formula(text: &mut &str, level: usize) -> Option<Formula> {
    let Some(signs) = SIGNS.get(level) else {
        return operand(text);
    };
    let mut left = formula(text, level + 1)?;
    while let Some((_, operator)) = signs.iter().find(|(sign, _)| eat(text, sign)) {
        left = operator.of(left, formula(text, level + 1)?);
    }
    Some(left)
}

fn operand(text: &mut &str) -> Option<Formula> {
    *text = text.trim_start();
    let is_call = text
        .as_bytes()
        .get(..2)
        .is_some_and(|start| start.iter().all(u8::is_ascii_lowercase));
    let enclosed = if is_call {
        let (_, operator) = FUNCTIONS.iter().find(|(name, _)| eat(text, name))?;
        let first = formula(text, 0)?;
        operator.of(
            first,
            if eat(text, ",") {
                formula(text, 0)?
            } else {
                Formula::Number(0)
            },
        )
    } else if eat(text, "(") {
        formula(text, 0)?
    } else {
        let symbol;
        (symbol, *text) = text.split_at_checked(1)?;
        return symbol
            .parse()
            .ok()
            .map(Formula::Number)
            .or(LETTERS.find(symbol).map(Formula::Unknown));
    };
    eat(text, ")").then_some(enclosed)
}
