//! `static_assert!` and `generic_assert!`, and the warnings about division.

use super::code::{Code, PRIVATE, rust};
use super::function::Frame;
use super::term::{comparison, connective, term};
use crate::resolve::{Assertion, Division, Form, Term};
use crate::syntax::Logic;

const CLAIM: &[&str] = &["__private", "claim"];

/// The call that fails if the condition does; the wrapping macro puts it in a constant.
pub fn assertion(assertion: &Assertion) -> Code {
    let mut claim = claim(&assertion.condition);
    if assertion.is_static {
        claim = Code::item(CLAIM, "IfFailed").of(vec![claim]);
    }
    let message = match assertion.parsed.message {
        [] => Code::Text("assertion failed".to_owned()),
        tokens => Code::originals(tokens),
    };
    let source = Code::Text(assertion.parsed.source.clone());
    let call = rust!("$::__private::assert::<@>(@, @)", claim, source, message);
    match &assertion.divisions[..] {
        [] => call,
        divisions => rust!(
            "{ @ @ }",
            warnings(&Frame::OUTSIDE, divisions, assertion.is_static),
            call
        ),
    }
}

/// The condition as a type that keeps its shape, from which a failure is worded.
fn claim(condition: &Term) -> Code {
    let (name, arguments) = match condition.form {
        Form::Comparison(relation) => (
            comparison(relation, &condition.operands),
            Frame::OUTSIDE.terms(&condition.operands),
        ),
        Form::Logic(logic @ (Logic::And | Logic::Or | Logic::Not)) => {
            let mut parts = Vec::new();
            for operand in &condition.operands {
                parts.push(claim(operand));
            }
            (connective(logic), parts)
        }
        _ => ("Truth", vec![term(condition)]),
    };
    Code::item(CLAIM, name).of(arguments)
}

/// Statements that name a deprecated constant for each division whose operands are integers.
pub fn warnings(frame: &Frame, divisions: &[Division], only_if_fractional: bool) -> Code {
    let mut statements = vec![rust!("use $::__private::Undoubted;")];
    for Division { quotient, unknowns } in divisions {
        let mut list = rust!("()");
        for unknown in unknowns {
            list = rust!("(@, @)", frame.term(unknown), list);
        }
        let mut arguments = vec![list];
        if only_if_fractional {
            arguments.push(Code::item(PRIVATE, "AsInt").of(vec![frame.term(quotient)]));
        }
        let division = Code::item(PRIVATE, "Division").of(arguments);
        statements.push(rust!("let () = <@>::EXACT_DIVISION;", division).at(quotient.token));
    }
    Code::Sequence(statements)
}
