//! From a parsed expression to its meaning: each node with its kind and its arithmetic. Every error
//! and warning about meaning comes from here, and no later pass decides any of it again.

mod arithmetic;
mod call;
mod condition;
mod division;
mod fraction;
mod function;
mod graph;
mod literal;
mod number;
#[cfg(feature = "prove")]
pub mod proof;
mod scope;
mod term;
#[cfg(test)]
mod tests;

pub use division::Division;
pub use function::{Function, functions};
pub use literal::{Integer, Value};
pub use term::{Callee, Conversion, Form, Method, Term};

use crate::error::Result;
use crate::kind::Kind;
use crate::syntax::{self, Elements, Expr};
use arithmetic::{Arithmetic, Place};
use scope::Scope;

pub struct Assertion<'a> {
    pub parsed: syntax::Assertion<'a>,
    pub condition: Term<'a>,
    /// Whether its numbers are all concrete.
    pub is_static: bool,
    pub divisions: Vec<Division<'a>>,
}

pub fn number<'a>(expr: &Expr<'a>, kind: Kind) -> Result<Term<'a>> {
    Scope::outside_functions(Arithmetic::Of(kind)).result(expr, kind, Place::Result)
}

pub fn list<'a>(elements: &Elements<'a>) -> Result<Term<'a>> {
    let mut operands = Vec::new();
    for item in &elements.items {
        // The last copy is the element itself, so most are never cloned.
        operands.resize(operands.len() + elements.copies, number(item, Kind::Ratio)?);
    }
    Ok(Term::new(Form::List, Kind::List, 0, operands))
}

pub fn condition<'a>(expr: &Expr<'a>) -> Result<Term<'a>> {
    let mut term = Scope::outside_functions(Arithmetic::Exact).condition(expr, Place::Result)?;
    if term.is_opaque() {
        term.conversion = Some(Conversion::Lone(Kind::Bool));
    }
    division::warn_in_type(&mut term);
    Ok(term)
}

pub fn assertion(parsed: syntax::Assertion<'_>, is_static: bool) -> Result<Assertion<'_>> {
    let condition =
        Scope::outside_functions(Arithmetic::Exact).condition(&parsed.condition, Place::Result)?;
    let divisions = division::doubtful(&condition);
    Ok(Assertion {
        parsed,
        condition,
        is_static,
        divisions,
    })
}
