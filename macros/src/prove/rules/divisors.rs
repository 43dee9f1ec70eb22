//! `gcd` and `lcm`.

use super::{order, powers, rules};
use crate::prove::budget::Attempt;
use crate::prove::constraint::{Cases, Constraint};
use crate::prove::formula::Operator;
use crate::prove::polynomial::Polynomial;
use crate::prove::search::{Atom, Branch};

rules! {
    WITH_ZERO: "gcd(0, b) = b";
    WITH_ONE: "gcd(1, b) = 1";
    COMMON_FACTOR: "gcd(a * c, b * c) = c * gcd(a, b)";
    EUCLID: "gcd(a * c + b, a) = gcd(a, b)";
    COFACTORS: "a = gcd(a, b) * x and b = gcd(a, b) * y and gcd(x, y) = 1 and x + y > 0";
    OF_POWERS: "a = b + x and gcd(2^a, 2^b) = 2^b and lcm(2^a, 2^b) = 2^a or b = a + x and gcd(2^a, 2^b) = 2^a and lcm(2^a, 2^b) = 2^b";
    GCD_REGROUPED: "gcd(gcd(a, b), c) = gcd(a, gcd(b, c))";
    LCM_REGROUPED: "lcm(lcm(a, b), c) = lcm(a, lcm(b, c))";
    COPRIME: "gcd(a, b) = 1 and a * c = b * d => c = b * x and d = a * x";
    LCM: "lcm(a, b) = a * x and lcm(a, b) = b * y and a = gcd(a, b) * y and b = gcd(a, b) * x and gcd(y, x) = 1 and x + y > 0";
}

/// Ties two groupings of three operands together, if the claim has both.
fn regroup(outer: &Atom, branch: &mut Branch) -> Attempt<bool> {
    let rule = if outer.operator == Operator::Gcd {
        GCD_REGROUPED
    } else {
        LCM_REGROUPED
    };
    let alike = branch.atoms().filter(|atom| {
        atom.operator == outer.operator && (*atom == outer || atom.value.degree() > 0)
    });
    let rows = Vec::from_iter(
        alike
            .flat_map(|atom| {
                [
                    [&atom.a, &atom.b, &atom.value],
                    [&atom.b, &atom.a, &atom.value],
                ]
            })
            .map(|row| row.map(Polynomial::clone)),
    );
    for [inner, c, _] in rows.iter().filter(|row| row[2] == outer.value) {
        for [a, b, _] in rows.iter().filter(|row| row[2] == *inner) {
            let others = rows.iter().filter(|row| [&row[0], &row[1]] == [b, c]);
            let has_both = others
                .flat_map(|other| {
                    rows.iter()
                        .filter(move |row| [&row[0], &row[1]] == [a, &other[2]])
                })
                .any(|row| row[2] != outer.value);
            if has_both && branch.apply(rule, &[a, b, c])? {
                return Ok(true);
            }
        }
    }
    Ok(false)
}

pub fn rewrite(atom: &Atom, branch: &mut Branch) -> Attempt<bool> {
    let (a, b) = ((&atom.a).min(&atom.b), (&atom.a).max(&atom.b));
    if order::name_difference(a, branch)? || order::name_difference(b, branch)? {
        return Ok(true);
    } else if let (Some(a), Some(b)) = (
        powers::logarithm(a, 2, branch)?,
        powers::logarithm(b, 2, branch)?,
    ) {
        return branch.expand(atom, OF_POWERS, &[&a, &b]);
    } else if regroup(atom, branch)? {
        return Ok(true);
    } else if atom.operator == Operator::Lcm {
        return branch.expand(atom, LCM, &[a, b]);
    }
    let common = a.common_factor(b);
    match a.as_number() {
        Some(0) => return branch.expand(atom, WITH_ZERO, &[a, b]),
        Some(1) => return branch.expand(atom, WITH_ONE, &[a, b]),
        _ if common.as_number() != Some(1) => {
            let [a, b] = [
                a.divided(&common, branch.budget)?,
                b.divided(&common, branch.budget)?,
            ];
            return branch.expand(atom, COMMON_FACTOR, &[&a[0], &b[0], &common]);
        }
        _ => {}
    }
    for (divisor, dividend) in [(a, b), (b, a)] {
        let [whole, rest] = dividend.divided(divisor, branch.budget)?;
        // The rule goes backward where the dividend is a difference.
        let is_taken = whole.terms().all(|(_, factor)| factor < 0);
        let operands = if is_taken {
            [divisor, dividend, &whole.negated()]
        } else {
            [divisor, &rest, &whole]
        };
        if !whole.is_zero() && branch.expand(atom, EUCLID, &operands)? {
            return Ok(true);
        }
    }
    Ok(false)
}

pub fn define(atom: &Atom, branch: &mut Branch) -> Attempt<bool> {
    let is_reduced = atom.a.common_factor(&atom.b).as_number() == Some(1);
    // The rule for `lcm` has said the same.
    let is_said =
        branch.has_used(LCM, &[&atom.a, &atom.b]) || branch.has_used(LCM, &[&atom.b, &atom.a]);
    Ok(is_reduced
        && !is_said
        && atom.value.as_number() != Some(1)
        && branch.apply(COFACTORS, &[&atom.a, &atom.b])?)
}

/// Solves an equation such as `AC = BD`, where `A` and `B` have no common factor.
pub fn cross(branch: &mut Branch) -> Attempt<bool> {
    let is_coprime = |atom: &&Atom| {
        atom.operator == Operator::Gcd
            && atom.value.as_number() == Some(1)
            && atom.a.as_number() != Some(1)
            && !atom.a.is_zero()
    };
    for Atom { a, b, .. } in Vec::from_iter(branch.live_atoms().filter(is_coprime).cloned()) {
        for [left, right] in branch.equations() {
            let ([c, first], [d, second]) = (
                left.divided(&a, branch.budget)?,
                right.divided(&b, branch.budget)?,
            );
            if first.is_zero() && second.is_zero() && branch.apply(COPRIME, &[&a, &b, &c, &d])? {
                return Ok(true);
            }
        }
    }
    Ok(false)
}

/// Where a product is a small number, the values that its first factor can have.
pub fn of_a_number(branch: &Branch) -> Option<Cases> {
    branch.equations().into_iter().find_map(|[product, whole]| {
        let (Some((monomial, 1)), Some(whole @ 1..=4096)) = (product.as_term(), whole.as_number())
        else {
            return None;
        };
        let factor = Polynomial::variable(*monomial.first()?);
        let is = |value: i128| {
            Some(vec![Constraint {
                polynomial: factor
                    .plus(-value, &Polynomial::number(1), branch.budget)
                    .ok()?,
                is_equation: true,
            }])
        };
        (1..=whole)
            .filter(|divisor| whole % divisor == 0)
            .map(is)
            .collect()
    })
}
