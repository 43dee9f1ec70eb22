//! Division by an unknown.

use super::{order, rules};
use crate::prove::budget::Attempt;
use crate::prove::formula::Operator;
use crate::prove::polynomial::Polynomial;
use crate::prove::search::{Atom, Branch};

rules! {
    DEFINITION: "b > 0 => a = b * (a / b) + a % b and a % b < b";
    SMALL: "a < b => a / b = 0 and a % b = a";
    WHOLE_MULTIPLES: "b > 0 and a = b * c + d => a / b = c + d / b and a % b = d % b";
    IN_TWO_STEPS: "d < b and c > 0 => (a * b + d) / (b * c) = a / c and (a * b + d) % (b * c) = a % c * b + d";
    KNOWN_MULTIPLE: "b > 0 and c = b * d => a * c / b = a * d and a * c % b = 0";
    COMMON_FACTOR: "b * c > 0 => a * c / (b * c) = a / b and a * c % (b * c) = a % b * c";
    EXACT: "b > 0 => a % b > 0 or div_exact(a, b) = a / b and a % b = 0";
    CEILING: "b > 0 => a % b = 0 and div_ceil(a, b) = a / b or a % b > 0 and div_ceil(a, b) = a / b + 1";
    CEILING_BOUNDS: "b > 0 => a <= div_ceil(a, b) * b and div_ceil(a, b) * b < a + b";
    NEXT_MULTIPLE: "b > 0 => next_multiple_of(a, b) = div_ceil(a, b) * b";
}

pub fn rewrite(atom: &Atom, branch: &mut Branch) -> Attempt<bool> {
    let (a, b) = (&atom.a, &atom.b);
    if order::name_difference(b, branch)? || order::name_difference(a, branch)? {
        return Ok(true);
    }
    match atom.operator {
        Operator::DivCeil => {
            return Ok(
                branch.apply(CEILING_BOUNDS, &[a, b])? | branch.expand(atom, CEILING, &[a, b])?
            );
        }
        Operator::DivExact => return branch.expand(atom, EXACT, &[a, b]),
        Operator::NextMultipleOf => return branch.expand(atom, NEXT_MULTIPLE, &[a, b]),
        _ => {}
    }
    let [whole, rest] = a.divided(b, branch.budget)?;
    if !whole.is_zero() && branch.expand(atom, WHOLE_MULTIPLES, &[a, b, &whole, &rest])?
        || branch.expand(atom, SMALL, &[a, b])?
    {
        return Ok(true);
    }
    let common = a.common_factor(b);
    if common.as_number() != Some(1) {
        let [a, b] = [
            a.divided(&common, branch.budget)?,
            b.divided(&common, branch.budget)?,
        ];
        return branch.expand(atom, COMMON_FACTOR, &[&a[0], &b[0], &common]);
    }
    for &factor in b
        .as_term()
        .filter(|_| b.as_variable().is_none())
        .iter()
        .flat_map(|(monomial, _)| *monomial)
    {
        let factor = Polynomial::variable(factor);
        let ([whole, rest], [other, _]) = (
            a.divided(&factor, branch.budget)?,
            b.divided(&factor, branch.budget)?,
        );
        if !whole.is_zero()
            && branch.expand(atom, IN_TWO_STEPS, &[&whole, &factor, &other, &rest])?
        {
            return Ok(true);
        }
    }
    for [left, right] in branch.equations() {
        let [factor, rest] = a.divided(&left, branch.budget)?;
        if rest.is_zero() && b.degree() > 0 {
            let [quotient, rest] = right.divided(b, branch.budget)?;
            if rest.is_zero()
                && branch.expand(atom, KNOWN_MULTIPLE, &[&factor, b, &left, &quotient])?
            {
                return Ok(true);
            }
        }
    }
    Ok(false)
}

/// An equation may show more multiples in the dividend than its own terms do.
pub fn define(atom: &Atom, branch: &mut Branch) -> Attempt<bool> {
    let (a, b) = (&atom.a, &atom.b);
    if branch.has_used(DEFINITION, &[a, b]) {
        return Ok(false);
    }
    let size = |rest: &Polynomial| (rest.terms().count(), rest.degree());
    let own = size(&a.divided(b, branch.budget)?[1]);
    for [left, right] in branch.equations() {
        let [whole, rest] = a
            .plus(-1, &left, branch.budget)?
            .plus(1, &right, branch.budget)?
            .divided(b, branch.budget)?;
        if size(&rest) < own
            && !whole.is_zero()
            && branch.expand(atom, WHOLE_MULTIPLES, &[a, b, &whole, &rest])?
        {
            return Ok(true);
        }
    }
    branch.apply(DEFINITION, &[a, b])
}
