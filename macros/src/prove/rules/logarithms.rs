//! Logarithms, roots and the next power of two. Each lies between two powers.

use super::{powers, rules};
use crate::prove::budget::Attempt;
use crate::prove::constraint::Constraint;
use crate::prove::formula::Operator;
use crate::prove::polynomial::Polynomial;
use crate::prove::search::{Atom, Branch};

rules! {
    LOGARITHM: "a > 0 and b > 1 => b^ilog(a, b) <= a and a < b * b^ilog(a, b)";
    LOGARITHM_OF_POWER: "a > 1 => ilog(a^b, a) = b";
    AT_LEAST_A_POWER: "a > 1 and a^b >= a^c => b = c + x and a^b = a^c * a^x";
    ABOVE_A_POWER: "a > 1 and a^b > a^c => b = c + 1 + x and a^b = a * a^c * a^x";
    ROOT: "b > 0 => iroot(a, b)^b <= a and a < (iroot(a, b) + 1)^b";
    NEXT_POWER: "a <= 1 and next_power_of_two(a) = 1 or next_power_of_two(a) = 2 * 2^x and 2^x < a and a <= 2 * 2^x";
    NEXT_POWER_OF_POWER: "next_power_of_two(2^a) = 2^a";
}

pub fn rewrite(atom: &Atom, branch: &mut Branch) -> Attempt<bool> {
    let (a, b) = (&atom.a, &atom.b);
    match (atom.operator, b.as_number()) {
        (Operator::Iroot, _) => branch.expand(atom, ROOT, &[a, b]),
        (Operator::NextPowerOfTwo, _) => match powers::logarithm(a, 2, branch)? {
            Some(exponent) => branch.expand(atom, NEXT_POWER_OF_POWER, &[&exponent]),
            None => branch.expand(atom, NEXT_POWER, &[a]),
        },
        (_, Some(base @ 2..)) => match powers::logarithm(a, base, branch)? {
            Some(exponent) => branch.expand(atom, LOGARITHM_OF_POWER, &[b, &exponent]),
            None => branch.expand(atom, LOGARITHM, &[a, b]),
        },
        _ => branch.expand(atom, LOGARITHM, &[a, b]),
    }
}

/// Turns an inequality between two powers, or a power and a number, into one between their exponents.
pub fn take(branch: &mut Branch) -> Attempt<bool> {
    let powers = branch
        .live_atoms()
        .filter(|atom| atom.operator == Operator::Pow);
    let Some(base) = powers
        .filter_map(|atom| atom.a.as_number())
        .filter(|&base| base > 1)
        .min()
    else {
        return Ok(false);
    };
    let is_short = |known: &&Constraint| {
        !known.is_equation
            && known.polynomial.terms().count() <= 3
            && known.polynomial.constant() <= 0
    };
    for known in Vec::from_iter(branch.constraints.iter().filter(is_short).cloned()) {
        let gap = -known.polynomial.constant();
        let [larger, smaller] = known
            .polynomial
            .plus(gap, &Polynomial::number(1), branch.budget)?
            .sides();
        let Some(more) = powers::logarithm(&larger, base, branch)?.filter(|more| more.degree() > 0)
        else {
            continue;
        };
        let less = match gap {
            2.. if smaller.is_zero() => Some(Polynomial::number((gap - 1).ilog(base).into())),
            _ => powers::logarithm(&smaller, base, branch)?,
        };
        if let Some(less) = less {
            if branch.apply(
                if gap > 0 {
                    ABOVE_A_POWER
                } else {
                    AT_LEAST_A_POWER
                },
                &[&Polynomial::number(base), &more, &less],
            )? {
                return Ok(true);
            }
        }
    }
    Ok(false)
}
