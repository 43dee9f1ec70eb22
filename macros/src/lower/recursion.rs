//! Finds the recursive calls in a term, and rewrites it around them.

use crate::error::TokenId;
use crate::resolve::{Form, Term};

/// Each `if` that is lifted out of a formula copies the formula.
const MOST_LIFTED: usize = 6;

impl<'a> Term<'a> {
    pub(super) fn map_operands(&self, change: &mut dyn FnMut(&Self) -> Self) -> Self {
        let mut operands = Vec::new();
        for operand in &self.operands {
            operands.push(change(operand));
        }
        Self {
            form: self.form.clone(),
            operands,
            ..*self
        }
    }
}

/// The choice to make first: `term` itself, or an `if` among its operands that holds a recursion.
pub fn choice<'t, 'a>(term: &'t Term<'a>, lifted: usize) -> Option<&'t Term<'a>> {
    if term.is_lazy() && recursions(term, 0, &mut Vec::new()).is_none() {
        return Some(term);
    }
    if matches!(term.form, Form::Operation(..)) && lifted < MOST_LIFTED {
        for operand in &term.operands {
            match choice(operand, lifted) {
                Some(choice) if matches!(choice.form, Form::If) && may_recurse(choice) => {
                    return Some(choice);
                }
                _ => {}
            }
        }
    }
    None
}

fn may_recurse(term: &Term) -> bool {
    term.callee().is_some_and(|callee| callee.leads_back) || term.operands.iter().any(may_recurse)
}

/// `term`, with one branch in place of the `if` at `choice`.
pub fn settled<'a>(term: &Term<'a>, choice: TokenId, branch: usize) -> Term<'a> {
    if term.token == choice && matches!(term.form, Form::If) {
        // The operation around it does what a branch's own conversion would.
        return Term {
            conversion: term.conversion,
            ..term.operands[branch].clone()
        };
    }
    term.map_operands(&mut |operand| settled(operand, choice, branch))
}

/// Adds the innermost recursive calls that `term` always makes, and gives their greatest depth.
pub fn recursions<'t, 'a>(
    term: &'t Term<'a>,
    depth: usize,
    calls: &mut Vec<&'t Term<'a>>,
) -> Option<usize> {
    let below = depth
        + if matches!(term.form, Form::Operation(..)) {
            1
        } else {
            2
        };
    let mut deepest = None;
    for operand in term.certain_operands() {
        deepest = deepest.max(recursions(operand, below, calls));
    }
    match term.form {
        Form::Call(_, Some(callee)) if callee.leads_back && deepest.is_none() => {
            calls.push(term);
            Some(depth)
        }
        _ => deepest,
    }
}

/// `term`, with the known result `index` wherever `call` is written.
pub fn with_known<'a>(term: &Term<'a>, call: &Term, index: usize) -> Term<'a> {
    if matches!(term.form, Form::Call(..)) && (term.token == call.token || is_same(term, call)) {
        return Term {
            form: Form::Known(index),
            operands: Vec::new(),
            ..*term
        };
    }
    term.map_operands(&mut |operand| with_known(operand, call, index))
}

/// False wherever it would take more than names to tell.
pub fn is_same(a: &Term, b: &Term) -> bool {
    let is_same_form = match (&a.form, &b.form) {
        (Form::Literal(a), Form::Literal(b)) => a == b,
        (Form::Known(a), Form::Known(b)) => a == b,
        (Form::Operation(a, method), Form::Operation(b, other)) => {
            a.alias == b.alias && method == other
        }
        (Form::Type([a], _), Form::Type([b], _)) | (Form::Call([a], _), Form::Call([b], _)) => {
            a.is_same_name(b)
        }
        _ => false,
    };
    is_same_form
        && a.operands.len() == b.operands.len()
        && a.operands
            .iter()
            .zip(&b.operands)
            .all(|(a, b)| is_same(a, b))
}
