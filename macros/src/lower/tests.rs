use super::{Body, Part, function};
use crate::resolve::{Form, Term, functions};
use crate::syntax::function::parse;
use crate::testing::lex;

fn has_choice(term: &Term) -> bool {
    matches!(term.form, Form::If) || term.operands.iter().any(has_choice)
}

fn describe(part: &Part) -> String {
    match &part.body {
        Body::Call(_, _, growing) => format!("call weighing {}", growing.len()),
        Body::Choose(..) => "choose".to_owned(),
        Body::Return(..) => "return".to_owned(),
        Body::Step(_, result) => {
            assert!(!has_choice(result));
            format!("step knowing {}", part.known.len())
        }
    }
}

/// The parts of a function `F` of `N`, and whether it starts a loop.
fn lowered(body: &str) -> (String, bool) {
    let tokens = lex(&format!("type F<N: Nat>: Nat = {body};"));
    let headers = parse(&tokens).unwrap();
    let lowered = function(functions(&headers).unwrap().remove(0));
    let parts = Vec::from_iter(lowered.parts.iter().map(describe)).join(", ");
    (
        parts,
        matches!(lowered.resolved.body.form, Form::Stage(0, true)),
    )
}

#[test]
fn a_call_that_is_a_whole_branch_loops() {
    let steady = ("choose, step knowing 0, call weighing 0".to_owned(), true);
    assert_eq!(lowered("if N == 0 { 0 } else { F(N - 1) }"), steady);
    assert!(
        lowered("if N == 0 { 0 } else { F(N * 2) }")
            .0
            .ends_with("call weighing 1")
    );
    assert_eq!(
        lowered("N + 1"),
        ("return, step knowing 0".to_owned(), false)
    );
}

#[test]
fn a_deep_recursion_is_made_first_and_once() {
    let (parts, loops) = lowered("if N == 0 { 0 } else { (F(N - 1) * 3 + F(N - 1)) % 7 }");
    assert!(
        !loops && parts.starts_with("choose, step knowing 0, step knowing 0, step knowing"),
        "{parts}"
    );
    assert!(parts.ends_with("step knowing 1"), "{parts}");
}

#[test]
fn only_a_choice_that_recurses_is_lifted_out_of_a_formula() {
    assert!(
        lowered("1 + if N == 0 { 0 } else { F(N - 1) }")
            .0
            .starts_with("choose")
    );
    assert!(
        lowered("1 + if N == 0 { 0 } else { 2 }")
            .0
            .starts_with("return, step knowing 0, choose")
    );
}
