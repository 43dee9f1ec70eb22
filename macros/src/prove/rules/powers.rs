//! Powers and shifts, with an unknown exponent.

use super::{Split, order, rules};
use crate::prove::budget::Attempt;
use crate::prove::formula::Operator;
use crate::prove::linear::Model;
use crate::prove::polynomial::Polynomial;
use crate::prove::search::{Atom, Branch};

rules! {
    SHIFT_LEFT: "shl(a, b) = a * 2^b";
    SHIFT_RIGHT: "shr(a, b) = a / 2^b";
    SUM_OF_EXPONENTS: "a^(b + c) = a^b * a^c";
    PRODUCT_OF_BASES: "(a * b)^c = a^c * b^c";
    POWER_OF_POWER: "(a^b)^c = a^(b * c)";
    BASE_ZERO: "b = 0 and 0^b = 1 or b > 0 and 0^b = 0";
    BASE_POSITIVE: "a = 0 or a > 0 and a^b > 0";
    BERNOULLI: "a > 0 => a^b + b >= a * b + 1";
    DOUBLING: "2^b > b and 2^b >= 2 * b";
    LARGER_EXPONENT: "2^(a + 2) > 2^a";
    GEOMETRIC_SUM: "(a + 1)^b = a * x + 1 and x >= b";
    EQUAL_EXPONENTS: "b = c => a^b = a^c";
    ORDERED_EXPONENTS: "b >= c => b = c + x and a^b = a^c * a^x";
    COMPARE_EXPONENTS: "b = c and a^b = a^c or b = c + 1 + x and a^b = a * a^c * a^x or c = b + 1 + x and a^c = a * a^b * a^x";
    COMPARE_BASES: "a < b and a^c <= b^c or a = b and a^c = b^c or a > b and a^c >= b^c";
    THRESHOLD: "a > 0 => b <= c and a^b <= a^c or b = c + 1 + x and a^b = a * a^c * a^x";
    POSITIVE_FACTORIAL: "factorial(a) > 0 and factorial(a) >= a";
}

/// Two to a larger exponent would leave no room in 127 bits to work with it, so it stays a variable.
pub const LARGEST_EXPONENT: i128 = 100;

fn number(value: i128) -> Polynomial {
    Polynomial::number(value)
}

/// The powers whose exponent is not a sum.
fn simple<'a>(branch: &'a Branch) -> impl Iterator<Item = &'a Atom> {
    branch
        .live_atoms()
        .filter(|atom| atom.operator == Operator::Pow && atom.b.as_term().is_some())
}

/// The least number of which `value` is a power, and the exponent.
fn perfect_power(value: i128) -> Option<[Polynomial; 2]> {
    let is_root = |base: &i128| base.pow(value.ilog(*base)) == value;
    let base = (2..value.min(17)).find(is_root)?;
    Some([number(base), number(value.ilog(base).into())])
}

/// `value` as a power of `base`, if its factors are known to be such.
pub fn logarithm(value: &Polynomial, base: i128, branch: &Branch) -> Attempt<Option<Polynomial>> {
    let powers = || {
        branch
            .atoms()
            .filter(|atom| atom.operator == Operator::Pow && atom.a.as_number() == Some(base))
    };
    if let Some(whole) = powers().find(|atom| atom.value == *value) {
        return Ok(Some(whole.b.clone()));
    }
    let Some((monomial, factor @ 1..)) = value.as_term() else {
        return Ok(None);
    };
    let mut exponent = number(factor.ilog(base).into());
    for &variable in monomial {
        match powers().find(|atom| atom.value.as_variable() == Some(variable)) {
            Some(atom) => exponent = exponent.plus(1, &atom.b, branch.budget)?,
            None => return Ok(None),
        }
    }
    Ok((base.pow(factor.ilog(base)) == factor).then_some(exponent))
}

fn rewrite_base(atom: &Atom, branch: &mut Branch) -> Attempt<bool> {
    let (a, b) = (&atom.a, &atom.b);
    let inner = simple(branch)
        .find(|inner| inner.value == *a)
        .map(|inner| [inner.a.clone(), inner.b.clone()]);
    if let Some([base, exponent]) = a.as_number().and_then(perfect_power).or(inner) {
        return branch.expand(atom, POWER_OF_POWER, &[&base, &exponent, b]);
    }
    let other_bases = simple(branch)
        .filter(|other| other.b == *b)
        .map(|other| other.a.clone());
    let own_factors = a
        .as_term()
        .into_iter()
        .flat_map(|(monomial, _)| monomial)
        .map(|&variable| Polynomial::variable(variable));
    for factor in Vec::from_iter(own_factors.chain(other_bases))
        .iter()
        .filter(|factor| *factor != a && factor.as_number() != Some(1))
    {
        let [other, rest] = a.divided(factor, branch.budget)?;
        if rest.is_zero() && !other.is_zero() {
            return branch.expand(atom, PRODUCT_OF_BASES, &[factor, &other, b]);
        }
    }
    Ok(false)
}

fn rewrite_exponent(atom: &Atom, branch: &mut Branch) -> Attempt<bool> {
    let (a, b, [_, taken]) = (&atom.a, &atom.b, atom.b.sides());
    if !taken.is_zero() {
        return branch.apply(SUM_OF_EXPONENTS, &[a, b, &taken]);
    }
    let part = match (b.terms().next(), b.terms().count()) {
        (Some((monomial, factor)), 2..) => Polynomial::term(monomial.clone(), factor),
        (Some((monomial, 2)), _) => Polynomial::term(monomial.clone(), 1),
        (Some((monomial, factor)), _) => {
            let is_smaller = |other: &&Atom| {
                other.a == *a
                    && other
                        .b
                        .as_term()
                        .is_some_and(|term| term.0 == monomial && (1..factor).contains(&term.1))
            };
            match simple(branch).find(is_smaller) {
                Some(other) => other.b.clone(),
                None if monomial.is_empty() && factor > LARGEST_EXPONENT + 1 => {
                    number(LARGEST_EXPONENT + 1)
                }
                None => return Ok(false),
            }
        }
        (None, _) => return Ok(false),
    };
    branch.expand(
        atom,
        SUM_OF_EXPONENTS,
        &[a, &part, &b.plus(-1, &part, branch.budget)?],
    )
}

pub fn rewrite(atom: &Atom, branch: &mut Branch) -> Attempt<bool> {
    let (a, b) = (&atom.a, &atom.b);
    match atom.operator {
        Operator::Shl => branch.expand(atom, SHIFT_LEFT, &[a, b]),
        Operator::Shr => branch.expand(atom, SHIFT_RIGHT, &[a, b]),
        Operator::Factorial => branch.apply(POSITIVE_FACTORIAL, &[a]),
        _ if a.is_zero() => branch.expand(atom, BASE_ZERO, &[a, b]),
        // Before the base is rewritten, since `4^b - 1` is a multiple of 3 but no power of two shows it.
        _ if a.constant() > 1
            && a.as_number() != Some(2)
            && branch.divides_by_factor_of(a)?
            && geometric_sum(atom, branch)? =>
        {
            Ok(true)
        }
        _ => Ok(order::name_difference(b, branch)?
            || rewrite_base(atom, branch)?
            || rewrite_exponent(atom, branch)?),
    }
}

fn geometric_sum(atom: &Atom, branch: &mut Branch) -> Attempt<bool> {
    branch.apply(
        GEOMETRIC_SUM,
        &[&atom.a.plus(-1, &number(1), branch.budget)?, &atom.b],
    )
}

pub fn define(atom: &Atom, branch: &mut Branch) -> Attempt<bool> {
    let operands = [&atom.a, &atom.b];
    Ok(match atom.a.as_number() {
        Some(2) if atom.b.degree() == 0 => {
            branch.apply(LARGER_EXPONENT, &[&number(LARGEST_EXPONENT - 1)])?
        }
        Some(2) => branch.apply(DOUBLING, &operands)?,
        _ if branch.divides_by_factor_of(&atom.a)? && geometric_sum(atom, branch)? => true,
        _ if branch.is_positive(&atom.a)? => branch.apply(BERNOULLI, &operands)?,
        _ => branch.apply(BASE_POSITIVE, &operands)?,
    })
}

/// Turns a constraint among exponents, such as `A ≤ B`, into one among their powers.
pub fn exponentiate(branch: &mut Branch) -> Attempt<bool> {
    let powers = Vec::from_iter(simple(branch).cloned());
    if powers.is_empty() {
        return Ok(false);
    }
    for constraint in branch.constraints.clone() {
        let terms = || {
            constraint
                .polynomial
                .terms()
                .filter(|(monomial, _)| !monomial.is_empty())
        };
        let is_exponent = |base: &Polynomial, (monomial, factor): (&Vec<usize>, i128)| {
            powers.iter().any(|atom| {
                atom.a == *base
                    && atom
                        .b
                        .as_term()
                        .is_some_and(|term| term.0 == monomial && factor % term.1 == 0)
            })
        };
        let mut bases = Vec::from_iter(
            powers
                .iter()
                .map(|atom| &atom.a)
                .filter(|base| terms().all(|term| is_exponent(base, term))),
        );
        bases.dedup();
        let bits = |base: &Polynomial| {
            base.as_number()
                .map_or(12, |base| base.max(2).ilog2() + u32::from(base > 2))
        };
        let fits = |base: &&&Polynomial| {
            constraint
                .polynomial
                .terms()
                .all(|(_, factor)| factor.abs() <= LARGEST_EXPONENT / i128::from(bits(base)))
        };
        if let Some(base) = bases.iter().find(fits) {
            let [larger, smaller] = constraint.polynomial.sides();
            let rule = if constraint.is_equation {
                EQUAL_EXPONENTS
            } else {
                ORDERED_EXPONENTS
            };
            if branch.apply(rule, &[base, &larger, &smaller])? {
                // An equation has taken the inequality's place.
                branch
                    .constraints
                    .retain(|kept| *kept != constraint || kept.is_equation);
                return Ok(true);
            }
        }
    }
    Ok(false)
}

/// Two powers whose values in `model` do not fit their operands.
pub fn compare(branch: &Branch, model: &Model) -> Attempt<Option<Split>> {
    let powers = Vec::from_iter(simple(branch));
    for (index, first) in powers.iter().enumerate() {
        for second in &powers[..index] {
            let values =
                |atom: &Atom| [&atom.b, &atom.value, &atom.a].map(|part| model.estimate(part));
            let mut both = [values(first), values(second)];
            both.sort();
            let [[less, low, base], [more, high, other_base]] = both;
            let step = if less == more {
                low
            } else {
                low.saturating_mul(base)
            };
            if first.a == second.a
                && (high < step || high % step.max(1) != 0 || less == more && high != low)
            {
                return Ok(Some((
                    COMPARE_EXPONENTS,
                    vec![first.a.clone(), first.b.clone(), second.b.clone()],
                )));
            } else if first.b == second.b && base >= other_base && high != low {
                return Ok(Some((
                    COMPARE_BASES,
                    vec![first.a.clone(), second.a.clone(), first.b.clone()],
                )));
            }
        }
    }
    Ok(None)
}

/// The exponent at which a power passes its wrong value in `model`.
pub fn threshold(branch: &Branch, model: &Model) -> Attempt<Option<Split>> {
    let mut wrong = Vec::new();
    for atom in simple(branch) {
        let [base, exponent, value] =
            [&atom.a, &atom.b, &atom.value].map(|part| model.estimate(part));
        let right = Operator::Pow
            .apply(base.max(0), exponent.max(0))
            .unwrap_or(i128::MAX);
        if right != value && branch.is_positive(&atom.a)? {
            let limit = if value > right {
                (value - 1).ilog(base.max(2)).into()
            } else {
                (exponent - 1).min(value.max(1).ilog(base.max(2)).into())
            };
            wrong.push((
                THRESHOLD,
                vec![atom.a.clone(), atom.b.clone(), number(limit.max(0))],
            ));
        }
    }
    Ok(branch.in_turn(wrong))
}

/// The largest factor of `value` that is known to be a power of two.
pub fn part_of_two(value: &Polynomial, branch: &Branch) -> Polynomial {
    let common = value.common_factor(value);
    let is_power = |variable: &usize| {
        simple(branch).any(|atom| {
            atom.a.as_number() == Some(2) && atom.value.as_variable() == Some(*variable)
        })
    };
    common.as_term().map_or(number(1), |(monomial, factor)| {
        Polynomial::term(
            monomial.iter().copied().filter(is_power).collect(),
            1 << factor.trailing_zeros(),
        )
    })
}
