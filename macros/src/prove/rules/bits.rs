//! Bitwise operations.

use super::{powers, rules};
use crate::prove::budget::Attempt;
use crate::prove::formula::Operator;
use crate::prove::polynomial::Polynomial;
use crate::prove::search::{Atom, Branch};

rules! {
    MASK: "b + 1 = 2^c => and(a, b) = a % (b + 1)";
    ABOVE_MASK: "a < 2^c => and(a, b * 2^c) = 0";
    AND: "and(a, b) <= a and and(a, b) <= b";
    AND_ITSELF: "and(a, a) = a";
    OR: "or(a, b) + and(a, b) = a + b";
    XOR: "xor(a, b) + 2 * and(a, b) = a + b";
}

pub fn rewrite(atom: &Atom, branch: &mut Branch) -> Attempt<bool> {
    let (a, b) = (&atom.a, &atom.b);
    match atom.operator {
        Operator::BitOr => return branch.expand(atom, OR, &[a, b]),
        Operator::Xor => return branch.expand(atom, XOR, &[a, b]),
        _ if a == b => return branch.expand(atom, AND_ITSELF, &[a]),
        _ => {}
    }
    for (value, mask) in [(a, b), (b, a)] {
        if let Some(bits) = powers::logarithm(
            &mask.plus(1, &Polynomial::number(1), branch.budget)?,
            2,
            branch,
        )? {
            return branch.expand(atom, MASK, &[value, mask, &bits]);
        }
        let step = powers::part_of_two(mask, branch);
        if let Some(bits) = powers::logarithm(&step, 2, branch)?.filter(|bits| !bits.is_zero()) {
            if branch.expand(
                atom,
                ABOVE_MASK,
                &[value, &mask.divided(&step, branch.budget)?[0], &bits],
            )? {
                return Ok(true);
            }
        }
    }
    branch.apply(AND, &[a, b])
}
