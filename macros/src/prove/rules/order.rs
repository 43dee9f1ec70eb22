//! What whole numbers do in products. A linear solution forgets it, since it takes `AB` for a variable.

use super::{Split, rules};
use crate::prove::budget::{Attempt, gcd};
use crate::prove::formula::Operator;
use crate::prove::linear::Model;
use crate::prove::polynomial::Polynomial;
use crate::prove::search::Branch;

rules! {
    DIFFERENCE: "a >= b => a = b + x";
    CANCEL: "a * b = a * c => a = 0 or a > 0 and b = c";
    CANCEL_IN_ORDER: "a * b > a * c => a > 0 and b > c";
    ZERO_OR_MORE: "a = 0 or a > 0";
    COMPARE: "a = b and a * c = b * c or a = b + 1 + x and a * c = (b + 1 + x) * c or b = a + 1 + x and b * c = (a + 1 + x) * c";
    AROUND: "a < b or a = b or a > b";
    PARITY: "a = 2 * x or a = 2 * x + 1";
    THIRDS: "a = 3 * x or a = 3 * x + 1 or a = 3 * x + 2";
}

fn variable(index: usize) -> Polynomial {
    Polynomial::variable(index)
}

/// Makes an operand such as `N - K` a variable of its own, by writing `N` as a sum.
pub fn name_difference(operand: &Polynomial, branch: &mut Branch) -> Attempt<bool> {
    if operand.terms().all(|(_, factor)| factor > 0) {
        return Ok(false);
    }
    let [whole, taken] = operand.sides();
    let is_power = branch
        .atoms()
        .any(|atom| atom.operator == Operator::Pow && atom.value == whole);
    Ok(
        whole.as_variable().is_some()
            && !is_power
            && branch.apply(DIFFERENCE, &[&whole, &taken])?,
    )
}

/// Divides an equation by a variable that is in each term, or a strict inequality by one that is in each
/// term of its larger side.
pub fn cancel(branch: &mut Branch) -> Attempt<bool> {
    for known in Vec::from_iter(
        branch
            .constraints
            .iter()
            .filter(|known| !known.polynomial.is_linear())
            .cloned(),
    ) {
        let (rule, divided) = match known.is_equation {
            true => (CANCEL, known.polynomial.clone()),
            false if known.polynomial.constant() < 0 => (
                CANCEL_IN_ORDER,
                known.polynomial.map(|factor| factor.max(0)),
            ),
            false => continue,
        };
        for &factor in divided
            .common_factor(&divided)
            .as_term()
            .iter()
            .flat_map(|(monomial, _)| *monomial)
        {
            let [left, right] =
                known.polynomial.divided(&variable(factor), branch.budget)?[0].sides();
            if (known.is_equation || !right.is_zero())
                && branch.apply(rule, &[&variable(factor), &left, &right])?
            {
                return Ok(true);
            }
        }
    }
    Ok(false)
}

/// A comparison of `a` with `b`, if `model` has their products with `c` in another order.
fn misordered(
    [a, b]: [Polynomial; 2],
    c: &Polynomial,
    branch: &Branch,
    model: &Model,
) -> Attempt<Option<Split>> {
    let difference = a.plus(-1, &b, branch.budget)?;
    let [gap, factor, product] =
        [&difference, c, &difference.times(c, branch.budget)?].map(|part| model.estimate(part));
    let is_right = if gap == 0 {
        product == 0
    } else {
        product.saturating_mul(gap.signum()) >= factor
    };
    Ok((!is_right).then(|| (COMPARE, vec![a, b, c.clone()])))
}

/// In an equation such as `QB + R = PB + S`, compares `Q` with `P`.
pub fn compare_cofactors(branch: &Branch, model: &Model) -> Attempt<Option<Split>> {
    let is_division = |operator| matches!(operator, Operator::Quot | Operator::Rem);
    let mut divisors = Vec::from_iter(
        branch
            .atoms()
            .filter(|atom| is_division(atom.operator) && atom.b.degree() > 0)
            .map(|atom| &atom.b),
    );
    divisors.sort();
    divisors.dedup();
    let mut found = Vec::new();
    for divisor in divisors {
        let mut quotients = Vec::new();
        for known in branch
            .constraints
            .iter()
            .filter(|known| known.is_equation && !known.polynomial.is_linear())
        {
            let [cofactor, _] = known.polynomial.divided(divisor, branch.budget)?;
            if cofactor.degree() > 0 {
                found.extend(misordered(cofactor.sides(), divisor, branch, model)?);
            }
        }
        for atom in branch.atoms().filter(|atom| {
            atom.operator == Operator::Quot && atom.b == *divisor && atom.value.degree() > 0
        }) {
            for other in &quotients {
                found.extend(misordered(
                    atom.value.plus(-1, other, branch.budget)?.sides(),
                    divisor,
                    branch,
                    model,
                )?);
            }
            quotients.push(atom.value.clone());
        }
    }
    Ok(found.into_iter().next())
}

/// For two products such as `AC` and `BC`, compares `A` with `B`.
pub fn compare_products(branch: &Branch, model: &Model) -> Attempt<Option<Split>> {
    let products = Vec::from_iter(
        branch
            .products()
            .into_iter()
            .map(|monomial| Polynomial::term(monomial.clone(), 1)),
    );
    for (index, first) in products.iter().enumerate() {
        for second in &products[..index] {
            let common = first.common_factor(second);
            let rests = [first, second].map(|product| {
                product
                    .divided(&common, branch.budget)
                    .map(|[rest, _]| rest)
            });
            if let ([Ok(a), Ok(b)], 1..) = (rests, common.degree()) {
                if let Some(split) = misordered([a, b], &common, branch, model)? {
                    return Ok(Some(split));
                }
            }
        }
    }
    Ok(None)
}

/// The variables of each product whose value in `model` is wrong.
fn in_wrong_products(branch: &Branch, model: &Model) -> Vec<usize> {
    let wrong = branch
        .products()
        .into_iter()
        .filter(|monomial| !model.multiplies(monomial));
    let mut variables = Vec::from_iter(wrong.flatten().copied());
    variables.sort();
    variables.dedup();
    variables
}

pub fn zero_or_more(branch: &Branch, model: &Model) -> Attempt<Option<Split>> {
    let mut zeros = in_wrong_products(branch, model)
        .into_iter()
        .filter(|&index| model.variable(index) == 0);
    Ok(zeros
        .next()
        .map(|index| (ZERO_OR_MORE, vec![variable(index)])))
}

/// Tries a factor's values one by one, if it has few.
pub fn few_values(branch: &Branch, model: &Model) -> Attempt<Option<Split>> {
    let bounded = in_wrong_products(branch, model)
        .into_iter()
        .filter_map(|index| Some((branch.most(index)?, index)));
    Ok(bounded.min().map(|(_, index)| {
        (
            AROUND,
            vec![variable(index), Polynomial::number(model.variable(index))],
        )
    }))
}

pub fn any_value(branch: &Branch, model: &Model) -> Attempt<Option<Split>> {
    let around = |index| {
        (
            AROUND,
            vec![variable(index), Polynomial::number(model.variable(index))],
        )
    };
    Ok(branch.in_turn(
        in_wrong_products(branch, model)
            .into_iter()
            .map(around)
            .collect(),
    ))
}

/// Where a product is divided by a small number, tries each remainder of a factor.
pub fn remainders(branch: &Branch, model: &Model) -> Attempt<Option<Split>> {
    for atom in branch
        .atoms()
        .filter(|atom| atom.operator == Operator::Quot)
    {
        let Some(divisor @ 2..=64) = atom.b.as_number() else {
            continue;
        };
        let open = atom
            .a
            .terms()
            .filter(|(monomial, factor)| monomial.len() > 1 && factor % divisor != 0);
        if let Some((monomial, factor)) = open
            .filter(|(monomial, _)| !model.multiplies(monomial))
            .last()
        {
            let missing = divisor / gcd(divisor, factor);
            let rule = [(2, PARITY), (3, THIRDS)]
                .into_iter()
                .find(|(prime, _)| missing % prime == 0);
            return Ok(rule.map(|(_, rule)| (rule, vec![variable(monomial[0])])));
        }
    }
    Ok(None)
}

/// Writes a factor that has a lower bound as that bound and a rest, which multiplies the bound out.
pub fn lift(branch: &Branch, model: &Model) -> Attempt<Option<Split>> {
    let is_free = |index: usize| {
        !branch.atoms().any(|atom| {
            atom.operator == Operator::Pow && atom.value.has(index) || atom.b.has(index)
        })
    };
    let factors = Vec::from_iter(
        in_wrong_products(branch, model)
            .into_iter()
            .filter(|&index| is_free(index)),
    );
    let bounds = branch
        .constraints
        .iter()
        .filter(|known| !known.is_equation)
        .map(|known| known.polynomial.sides());
    let useful = bounds.filter(|[whole, bound]| {
        whole
            .as_variable()
            .is_some_and(|index| factors.contains(&index) && !bound.has(index))
    });
    Ok(useful
        .max_by_key(|[_, bound]| bound.degree())
        .filter(|[_, bound]| bound.degree() > 0)
        .map(|sides| (DIFFERENCE, sides.to_vec())))
}
