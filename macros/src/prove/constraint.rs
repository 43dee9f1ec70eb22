//! Equations and inequalities on polynomials, and choices among them.

use super::budget::{Attempt, Budget, gcd};
use super::polynomial::Polynomial;
use crate::relation::Relation;

/// `polynomial = 0`, or else `polynomial ≥ 0`.
#[derive(Clone, Eq, Ord, PartialEq, PartialOrd)]
pub struct Constraint {
    pub polynomial: Polynomial,
    pub is_equation: bool,
}

/// At least one case holds, and in a case every constraint does.
pub type Cases = Vec<Vec<Constraint>>;

pub fn is_linear(cases: &Cases) -> bool {
    cases
        .iter()
        .flatten()
        .all(|constraint| constraint.polynomial.is_linear())
}

impl Constraint {
    pub fn cases(
        left: &Polynomial,
        relation: Relation,
        right: &Polynomial,
        budget: &Budget,
    ) -> Attempt<Cases> {
        let polynomial = match relation {
            Relation::Equal | Relation::AtLeast => left.plus(-1, right, budget)?,
            Relation::Greater => {
                left.plus(-1, right, budget)?
                    .plus(-1, &Polynomial::number(1), budget)?
            }
            Relation::AtMost => return Self::cases(right, Relation::AtLeast, left, budget),
            Relation::Less => return Self::cases(right, Relation::Greater, left, budget),
            Relation::Unequal => {
                return Ok([
                    Self::cases(left, Relation::Less, right, budget)?,
                    Self::cases(left, Relation::Greater, right, budget)?,
                ]
                .concat());
            }
        };
        Ok(vec![vec![Self {
            polynomial,
            is_equation: relation == Relation::Equal,
        }]])
    }

    /// Whether it holds for all naturals.
    pub fn is_plain(&self) -> bool {
        self.polynomial
            .terms()
            .all(|(_, factor)| factor > 0 && !self.is_equation)
    }

    /// The same in lowest terms, with an equation for each term if all must be zero. `None` if it cannot hold.
    pub fn reduced(self) -> Option<Vec<Self>> {
        let Self {
            mut polynomial,
            is_equation,
        } = self;
        let (mut divisor, mut signs, mut last) = (0, [false; 2], 0);
        for (_, factor) in polynomial
            .terms()
            .filter(|(monomial, _)| !monomial.is_empty())
        {
            (divisor, signs[usize::from(factor > 0)], last) = (gcd(factor, divisor), true, factor);
        }
        if is_equation
            && polynomial
                .constant()
                .checked_rem(divisor)
                .unwrap_or(polynomial.constant())
                != 0
        {
            return None;
        } else if is_equation && last > 0 {
            (polynomial, signs) = (polynomial.negated(), [true, signs[0]]);
        }
        if divisor > 1 {
            polynomial = polynomial.map(|factor| factor.div_euclid(divisor));
        }
        match polynomial.constant() {
            ..0 if !signs[1] => None,
            0 if !signs[1] => Some(
                polynomial
                    .terms()
                    .map(|(monomial, _)| Self {
                        polynomial: Polynomial::term(monomial.clone(), -1),
                        is_equation: true,
                    })
                    .collect(),
            ),
            _ => Some(vec![Self {
                polynomial,
                is_equation,
            }]),
        }
    }
}
