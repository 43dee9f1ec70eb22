//! Pugh's Omega test, which decides whether linear constraints have a solution in integers.
//!
//! It removes one variable at a time. An equation gives the variable's value, after Euclid's algorithm
//! has made its coefficient one. Otherwise each lower bound `bx ≥ β` is paired with each upper bound
//! `ax ≤ α`, as in Fourier–Motzkin elimination:
//!
//! ```text
//! real shadow   bα − aβ ≥ 0               needed for an x between them, and enough if a or b is 1
//! dark shadow   bα − aβ ≥ (a − 1)(b − 1)  always enough
//! ```
//!
//! A solution that is in the real shadow alone lies just above some lower bound. Those few values,
//! the *splinters*, are tried one by one.

use std::collections::BTreeMap;

use super::budget::{Attempt, Budget, add_multiple, gcd};

/// Handling a row takes about as long as this many of its coefficients.
const STEPS_FOR_A_ROW: usize = 8;

/// `c₀ + c₁x₁ + c₂x₂ + …` is zero, or else at least zero.
#[derive(Clone)]
pub struct Row {
    pub coefficients: Vec<i128>,
    pub is_equation: bool,
}

/// The value of each variable, after a 1 for the constant.
type Solution = Vec<i128>;

impl Row {
    /// `scale × self + factor × other`.
    fn combined(
        &self,
        scale: i128,
        factor: i128,
        other: &[i128],
        budget: &Budget,
    ) -> Attempt<Self> {
        budget.spend(STEPS_FOR_A_ROW + other.len())?;
        let mut row = self.clone();
        for (coefficient, added) in row.coefficients.iter_mut().zip(other) {
            *coefficient = add_multiple(add_multiple(0, scale, *coefficient)?, factor, *added)?;
        }
        Ok(row)
    }
}

fn evaluate(coefficients: &[i128], values: &[i128]) -> Attempt<i128> {
    coefficients
        .iter()
        .zip(values)
        .try_fold(0, |sum, (factor, value)| add_multiple(sum, *factor, *value))
}

/// Each row has `width` coefficients.
pub fn solve(rows: Vec<Row>, width: usize, budget: &Budget) -> Attempt<Option<Solution>> {
    budget.spend(rows.len() * (STEPS_FOR_A_ROW + width))?;
    let Some(rows) = tightened(rows) else {
        return Ok(None);
    };
    if let Some(equation) = rows.iter().find(|row| row.is_equation) {
        return substitute(&rows, &equation.coefficients, budget);
    }
    let is_used = |&variable: &usize| rows.iter().any(|row| row.coefficients[variable] != 0);
    match (1..width)
        .rev()
        .filter(is_used)
        .min_by_key(|&variable| cost(&rows, variable))
    {
        Some(variable) => eliminate(&rows, variable, width, budget),
        None => Ok(Some(Vec::from_iter(
            (0..width).map(|index| i128::from(index == 0)),
        ))),
    }
}

/// Divides each row by the gcd of its variables' coefficients, which rounds an inequality's constant
/// down, and keeps the tightest of parallel rows. `None` if that shows a contradiction.
fn tightened(rows: Vec<Row>) -> Option<Vec<Row>> {
    let (mut kept, mut tightest) = (Vec::new(), BTreeMap::new());
    for mut row in rows {
        let constant = row.coefficients[0];
        let divisor = row.coefficients[1..]
            .iter()
            .fold(0, |divisor, &next| gcd(next, divisor));
        let left_over = constant.checked_rem(divisor).unwrap_or(constant);
        if row.is_equation && left_over != 0 || divisor == 0 && constant < 0 {
            return None;
        } else if divisor == 0 {
            continue;
        }
        row.coefficients
            .iter_mut()
            .for_each(|coefficient| *coefficient = coefficient.div_euclid(divisor));
        if row.is_equation {
            kept.push(row);
        } else {
            let constant = row.coefficients.remove(0);
            let least = tightest.entry(row.coefficients).or_insert(constant);
            *least = constant.min(*least);
        }
    }
    for (slope, &constant) in &tightest {
        let facing = tightest.get(&Vec::from_iter(
            slope.iter().map(|coefficient| -coefficient),
        ));
        if facing.is_some_and(|other| constant < -other) {
            return None;
        }
        let coefficients = [&[constant], &slope[..]].concat();
        kept.push(Row {
            coefficients,
            is_equation: facing == Some(&-constant),
        });
    }
    Some(kept)
}

/// Replaces the variable `x` with the least coefficient `a` in an equation. If `a` is ±1, that solves
/// the equation. If not, `x` becomes `x − Σ ⌊cᵢ / a⌋xᵢ`, which leaves the others their remainders.
fn substitute(rows: &[Row], equation: &[i128], budget: &Budget) -> Attempt<Option<Solution>> {
    let used = (1..equation.len()).filter(|&index| equation[index] != 0);
    let variable = used.min_by_key(|&index| equation[index].abs()).unwrap_or(0);
    // What is added to `x`.
    let mut change = Vec::from_iter(
        equation
            .iter()
            .map(|coefficient| -coefficient.div_euclid(equation[variable])),
    );
    change[variable] = if equation[variable].abs() == 1 { -1 } else { 0 };
    let changed = rows
        .iter()
        .map(|row| row.combined(1, row.coefficients[variable], &change, budget));
    let Some(mut values) = solve(changed.collect::<Attempt<_>>()?, equation.len(), budget)? else {
        return Ok(None);
    };
    values[variable] = add_multiple(values[variable], 1, evaluate(&change, &values)?)?;
    Ok(Some(values))
}

/// The lower and the upper bounds on a variable.
fn bounds(rows: &[Row], variable: usize) -> [Vec<&Row>; 2] {
    [1, -1].map(|sign| {
        rows.iter()
            .filter(|row| row.coefficients[variable].signum() == sign)
            .collect()
    })
}

fn steepest(rows: &[&Row], variable: usize) -> i128 {
    rows.iter()
        .map(|row| row.coefficients[variable].abs())
        .max()
        .unwrap_or(1)
}

/// Least for a variable whose shadows are the same, and then for one that makes few rows.
fn cost(rows: &[Row], variable: usize) -> (i128, usize) {
    let [lower, upper] = bounds(rows, variable);
    (
        steepest(&lower, variable).min(steepest(&upper, variable)),
        lower.len() * upper.len(),
    )
}

fn shadow(rows: &[Row], variable: usize, is_dark: bool, budget: &Budget) -> Attempt<Vec<Row>> {
    let mut shadow = Vec::from_iter(
        rows.iter()
            .filter(|row| row.coefficients[variable] == 0)
            .cloned(),
    );
    let [lower, upper] = bounds(rows, variable);
    for (below, above) in lower
        .iter()
        .flat_map(|below| upper.iter().map(move |above| (below, above)))
    {
        let (a, b) = (-above.coefficients[variable], below.coefficients[variable]);
        let mut row = below.combined(a, b, &above.coefficients, budget)?;
        if is_dark {
            row.coefficients[0] = add_multiple(row.coefficients[0], 1 - a, b - 1)?;
        }
        shadow.push(row);
    }
    Ok(shadow)
}

fn eliminate(
    rows: &[Row],
    variable: usize,
    width: usize,
    budget: &Budget,
) -> Attempt<Option<Solution>> {
    let [lower, upper] = bounds(rows, variable);
    if let Some(mut values) = solve(shadow(rows, variable, true, budget)?, width, budget)? {
        // The least value that the bounds allow, or with no lower one the nearest to zero.
        values[variable] = 0;
        let limit = |row: &&Row| {
            Ok(evaluate(&row.coefficients, &values)?.div_euclid(row.coefficients[variable].abs()))
        };
        let [below, above] =
            [lower, upper].map(|rows| rows.iter().map(limit).collect::<Attempt<Vec<i128>>>());
        values[variable] = match below?.into_iter().min() {
            Some(slack) => -slack,
            None => above?.into_iter().fold(0, i128::min),
        };
        return Ok(Some(values));
    }
    let is_exact = cost(rows, variable).0 == 1;
    if is_exact || solve(shadow(rows, variable, false, budget)?, width, budget)?.is_none() {
        return Ok(None);
    }
    // By symmetry either side has a splinter for each solution, so take the side with fewer.
    let [near, far] = if steepest(&lower, variable) <= steepest(&upper, variable) {
        [lower, upper]
    } else {
        [upper, lower]
    };
    let a = steepest(&far, variable);
    for bound in near {
        let b = bound.coefficients[variable].abs();
        for distance in 0..=add_multiple(-a, a - 1, b)?.div_euclid(a) {
            let mut splinter = Row {
                is_equation: true,
                ..bound.clone()
            };
            splinter.coefficients[0] = add_multiple(splinter.coefficients[0], -1, distance)?;
            if let Some(values) = solve([rows, &[splinter]].concat(), width, budget)? {
                return Ok(Some(values));
            }
        }
    }
    Ok(None)
}
