//! Finds each exact `/` that a reader would take for Rust's division of integers.

use super::{Form, Method, Term};
use crate::kind::Kind;
use crate::syntax;

/// A `/` that deserves a warning if each of `unknowns` is an integer, which only the compiler knows.
pub struct Division<'a> {
    pub quotient: Term<'a>,
    pub unknowns: Vec<Term<'a>>,
}

/// These give an integer whatever their operands are.
const ROUNDING: [&str; 8] = [
    "Ceil",
    "Denom",
    "Floor",
    "Numer",
    "Round",
    "RoundTiesEven",
    "ToNat",
    "Trunc",
];
/// These give one for integers, as a reader expects of a power too.
const KEEPING: [&str; 9] = [
    "Abs", "Diff", "Max", "Min", "Neg", "Pow", "Prod", "Rem", "Sum",
];

/// The divisions in `term`, whose arithmetic is exact.
pub fn doubtful<'a>(term: &Term<'a>) -> Vec<Division<'a>> {
    let mut found = Vec::new();
    for operand in &term.operands {
        found.append(&mut doubtful(operand));
    }
    if let Some(unknowns) = unknowns_of(term) {
        found.push(Division {
            quotient: term.clone(),
            unknowns,
        });
    }
    found
}

/// A type has no room for code that asks the compiler, so it warns only where no doubt is left.
pub fn warn_in_type(term: &mut Term) {
    if let (Some([]), Form::Operation(operation, Method::Exact)) =
        (unknowns_of(term).as_deref(), &term.form)
    {
        term.form = Form::Operation(operation, Method::Doubtful);
    }
    term.operands.iter_mut().for_each(warn_in_type);
}

fn unknowns_of<'a>(term: &Term<'a>) -> Option<Vec<Term<'a>>> {
    let ("/", [left, right]) = (term.operator(), &term.operands[..]) else {
        return None;
    };
    let mut unknowns = Vec::new();
    let is_fraction = matches!(
        (&left.form, &right.form),
        (Form::Literal(_), Form::Literal(_))
    );
    (!is_fraction && may_be_integer(left, &mut unknowns) && may_be_integer(right, &mut unknowns))
        .then_some(unknowns)
}

/// Whether `term` is an integer if all that it adds to `unknowns` are.
fn may_be_integer<'a>(term: &Term<'a>, unknowns: &mut Vec<Term<'a>>) -> bool {
    let operands = match term.form {
        _ if Kind::Int.includes(term.kind) => return true,
        Form::Operation(operation, _) if ROUNDING.contains(&operation.alias) => return true,
        Form::Type(tokens, _) if matches!(syntax::macro_name(tokens), Some("nat" | "int")) => {
            return true;
        }
        Form::Operation(operation, _) if KEEPING.contains(&operation.alias) => &term.operands[..],
        Form::If => &term.operands[1..],
        Form::Type(..) | Form::Call(..) if term.kind == Kind::Any => {
            unknowns.push(Term {
                conversion: None,
                ..term.clone()
            });
            return true;
        }
        _ => return false,
    };
    operands
        .iter()
        .all(|operand| may_be_integer(operand, unknowns))
}
