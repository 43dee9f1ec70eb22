//! Under `require!(left == right)`, a formula that has the left side has the right side in its place.

use syn::{Expr, Result};

use super::Formula;
use super::tree::{Form, Term};
use crate::collect::{Place, Position};
use crate::syntax::bare;

impl Formula {
    /// The two sides of a condition, if generic code can take the left one for the right one.
    pub fn equation(&self) -> Option<[&Term; 2]> {
        let (Form::Operation("Eq"), [left, right]) = (&self.term.form, &self.term.operands[..])
        else {
            return None;
        };
        // Two const parameters are never one. And a side that holds the other would be replaced without end.
        let is_replaceable = !left.is_concrete()
            && !matches!(left.form, Form::Parameter(..))
            && !right.all().contains(&left);
        is_replaceable.then_some([left, right])
    }
}

/// Returns whether `term` had `left` in it.
fn replace(term: &mut Term, left: &Term, right: &Term) -> bool {
    if term == left {
        *term = right.clone();
        return true;
    }
    let mut has_changed = false;
    for operand in &mut term.operands {
        has_changed |= replace(operand, left, right);
    }
    has_changed
}

fn rewrite(formula: &mut Formula, condition: &Formula, place: &Place) {
    let Some([left, right]) = condition.equation() else {
        return;
    };
    let is_whole = formula.term == *left;
    let mut term = formula.term.clone();
    // Only the whole right side is at hand as an expression, which a concrete formula needs.
    if !replace(&mut term, left, right) || term.is_concrete() && !is_whole {
        return;
    }
    formula.term = term;
    if let (true, Expr::Binary(sides)) = (is_whole, bare(&condition.meaning)) {
        formula.meaning = (*sides.right).clone();
        formula.is_generic = place.scope.is_generic(&formula.meaning);
    }
    formula
        .parameters
        .extend(condition.parameters.iter().cloned());
    formula.checks.extend(condition.checks.iter().cloned());
}

pub fn apply(places: &[Place], readings: &mut [Result<Formula>]) {
    let is_condition = |place: &Place| matches!(place.position, Position::Requirement);
    for (index, stated) in places
        .iter()
        .enumerate()
        .filter(|(_, place)| is_condition(place) && place.is_enabled)
    {
        let (before, [Ok(condition), after @ ..]) = readings.split_at_mut(index) else {
            continue;
        };
        let others = places[..index]
            .iter()
            .zip(before)
            .chain(places[index + 1..].iter().zip(after));
        for (place, reading) in others {
            let is_in_scope = stated
                .member
                .is_none_or(|member| place.member == Some(member));
            if let (Ok(formula), true) = (reading, is_in_scope) {
                rewrite(formula, condition, place);
            }
        }
    }
}
