//! What is to be proved, and its value at given numbers.

use super::budget::gcd;
use crate::relation::Relation;

pub struct Problem {
    pub unknowns: usize,
    pub facts: Vec<Fact>,
    pub claim: Comparison,
}

pub type Comparison = (Formula, Relation, Formula);

/// Each says too that its formulas are defined.
pub enum Fact {
    Compare(Formula, Relation, Formula),
    MultipleOf(Formula, Formula),
    PowerOfTwo(Formula),
    Defined(Formula),
}

#[derive(Clone)]
pub enum Formula {
    /// Zero or more.
    Number(i128),
    Unknown(usize),
    /// Something that may be undefined, of which only its number is known.
    Hidden(usize),
    /// An operator with one operand ignores the second.
    Operation(Operator, Box<[Formula; 2]>),
}

/// Those of `nat!`, but for any that is a case of another.
#[derive(Clone, Copy, Eq, Ord, PartialEq, PartialOrd)]
pub enum Operator {
    AbsDiff,
    BitAnd,
    BitOr,
    Diff,
    DivCeil,
    DivExact,
    Factorial,
    Gcd,
    Ilog,
    Iroot,
    Lcm,
    Max,
    Min,
    NextMultipleOf,
    NextPowerOfTwo,
    Pow,
    Prod,
    Quot,
    Rem,
    SaturatingSub,
    Shl,
    Shr,
    Sum,
    Xor,
}

#[derive(PartialEq)]
pub enum Fault {
    Undefined,
    /// It is hidden, or past `i128`.
    Unknowable,
}

impl Operator {
    pub fn of(self, left: Formula, right: Formula) -> Formula {
        Formula::Operation(self, Box::new([left, right]))
    }

    pub fn is_symmetric(self) -> bool {
        matches!(
            self,
            Self::BitAnd | Self::BitOr | Self::Xor | Self::Gcd | Self::Lcm
        )
    }

    pub fn apply(self, a: i128, b: i128) -> Result<i128, Fault> {
        use Operator::*;
        let power = |base: i128, exponent: i128| match base {
            0 | 1 if exponent > 0 => Some(base),
            _ => base.checked_pow(exponent.try_into().ok()?),
        };
        let value = match self {
            Diff if a < b => return Err(Fault::Undefined),
            Quot | Rem | DivCeil | DivExact | NextMultipleOf | Iroot if b == 0 => {
                return Err(Fault::Undefined);
            }
            DivExact if a % b != 0 => return Err(Fault::Undefined),
            Ilog if a == 0 || b < 2 => return Err(Fault::Undefined),
            Sum => a.checked_add(b),
            Diff | SaturatingSub => Some((a - b).max(0)),
            AbsDiff => Some((a - b).abs()),
            Prod => a.checked_mul(b),
            Quot | DivExact => Some(a / b),
            Rem => Some(a % b),
            DivCeil => Some(a / b + i128::from(a % b != 0)),
            NextMultipleOf => a.checked_add((b - a % b) % b),
            Pow => power(a, b),
            Shl if a == 0 => Some(0),
            Shl => power(2, b).and_then(|factor| a.checked_mul(factor)),
            Shr => Some(a >> b.min(127)),
            Min => Some(a.min(b)),
            Max => Some(a.max(b)),
            BitAnd => Some(a & b),
            BitOr => Some(a | b),
            Xor => Some(a ^ b),
            Gcd => Some(gcd(a, b)),
            Lcm => (a / gcd(a, b).max(1)).checked_mul(b),
            Ilog => Some(a.ilog(b).into()),
            // The root's bits, from the highest.
            Iroot => Some((0..127).rev().fold(0, |root, bit| {
                let larger = root | 1 << bit;
                if power(larger, b).is_some_and(|power| power <= a) {
                    larger
                } else {
                    root
                }
            })),
            Factorial => (1..=a).try_fold(1, i128::checked_mul),
            NextPowerOfTwo => (a as u128).next_power_of_two().try_into().ok(),
        };
        value.ok_or(Fault::Unknowable)
    }
}

impl Formula {
    pub fn value(&self, unknowns: &[i128]) -> Result<i128, Fault> {
        match self {
            Self::Number(value) => Ok(*value),
            Self::Unknown(index) => Ok(unknowns[*index]),
            Self::Hidden(_) => Err(Fault::Unknowable),
            Self::Operation(operator, operands) => {
                operator.apply(operands[0].value(unknowns)?, operands[1].value(unknowns)?)
            }
        }
    }
}

pub fn compare(
    left: &Formula,
    relation: Relation,
    right: &Formula,
    unknowns: &[i128],
) -> Result<bool, Fault> {
    let order = left.value(unknowns)?.cmp(&right.value(unknowns)?);
    Ok(match relation {
        Relation::Less => order.is_lt(),
        Relation::AtMost => order.is_le(),
        Relation::Equal => order.is_eq(),
        Relation::Unequal => order.is_ne(),
        Relation::AtLeast => order.is_ge(),
        Relation::Greater => order.is_gt(),
    })
}

impl Fact {
    pub fn holds(&self, unknowns: &[i128]) -> Result<bool, Fault> {
        match self {
            Self::Compare(left, relation, right) => compare(left, *relation, right, unknowns),
            Self::MultipleOf(number, step) => {
                let (number, step) = (number.value(unknowns)?, step.value(unknowns)?);
                Ok(number.checked_rem(step).unwrap_or(number) == 0)
            }
            Self::PowerOfTwo(number) => Ok(number.value(unknowns)?.count_ones() == 1),
            Self::Defined(number) => number.value(unknowns).map(|_| true),
        }
    }
}
