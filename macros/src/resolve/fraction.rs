//! Spells a literal fraction in lowest terms, since an impl needs a plain type to stand on.

use super::{Integer, Value};
use crate::RADIX;
use crate::spelling::size_of_digits;
use crate::syntax::{Expr, Node};

pub struct Fraction {
    negative: bool,
    numer: u128,
    denom: u128,
}

fn gcd(a: u128, b: u128) -> u128 {
    if b == 0 { a } else { gcd(b, a % b) }
}

impl Fraction {
    /// For a factor in lowest terms. `None` if a part outgrows `u128`.
    fn times(self, numer: u128, denom: u128) -> Option<Self> {
        let (left, right) = (gcd(self.numer, denom), gcd(numer, self.denom));
        Some(Self {
            negative: self.negative,
            numer: (self.numer / left).checked_mul(numer / right)?,
            denom: (self.denom / right).checked_mul(denom / left)?,
        })
    }

    fn of_literal(expr: &Expr) -> Option<Self> {
        let number = expr
            .signed_literal()?
            .read()
            .ok()
            .filter(|number| !number.imaginary)?;
        let (digits, places) = number.exact().ok()?;
        let mut fraction = Self {
            negative: number.negative,
            numer: size_of_digits(&digits)?,
            denom: 1,
        };
        for _ in 0..places {
            fraction = fraction.times(1, RADIX as u128)?;
        }
        Some(fraction)
    }

    /// The value of `literal` or `literal / literal`. Anything else is left to the solver, as is a
    /// division by zero.
    pub fn of(expr: &Expr) -> Option<Self> {
        match (&expr.node, expr.operands.as_slice()) {
            (Node::Operation("/"), [top, bottom]) => {
                let (mut top, bottom) = (Self::of_literal(top)?, Self::of_literal(bottom)?);
                top.negative ^= bottom.negative;
                if bottom.numer == 0 {
                    None
                } else {
                    top.times(bottom.denom, bottom.numer)
                }
            }
            (Node::Operation("-"), [inner]) if matches!(inner.node, Node::Operation("/")) => {
                let fraction = Self::of(inner)?;
                Some(Self {
                    negative: !fraction.negative,
                    ..fraction
                })
            }
            _ => Self::of_literal(expr),
        }
    }

    pub fn value(&self) -> Value {
        let numer = Integer::new(self.negative, self.numer);
        match self.denom {
            1 => Value::Integer(numer),
            denom => Value::Fraction(numer, Integer::new(false, denom)),
        }
    }
}
