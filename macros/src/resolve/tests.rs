use super::{Form, Method, Term, functions};
use crate::syntax::function::parse;
use crate::testing::lex;

const TWICE: &str = "type Twice<X: Ratio>: Int = 2;";

/// Each operator with its arithmetic, in the order in which they are worked out.
fn operators(term: &Term) -> Vec<String> {
    let mut found = Vec::from_iter(term.operands.iter().flat_map(operators));
    if let Form::Operation(operation, method) = term.form {
        let arithmetic = if method == Method::Exact {
            "exact"
        } else {
            term.kind.name()
        };
        found.push(format!("{arithmetic}{}", operation.name));
    }
    found
}

/// The operators of a function of `N: Nat` and `X: Ratio`, and how many divisions may warn.
fn resolved(kind: &str, body: &str) -> Result<(String, usize), String> {
    let tokens = lex(&format!(
        "type F<N: Nat, X: Ratio>: {kind} = {body}; {TWICE}"
    ));
    let headers = parse(&tokens).unwrap();
    let function = functions(&headers)
        .map_err(|error| error.message)?
        .remove(0);
    Ok((
        operators(&function.body).join(" "),
        function.divisions.len(),
    ))
}

#[test]
fn an_operator_follows_its_function_and_its_own_operands() {
    for (kind, body, expected) in [
        ("Bool", "Twice(N / 2) + 0 == N", "complex/ int+"),
        (
            "Nat",
            "if N / 2 == N / 2 + X { 1 } else { 0 }",
            "nat/ nat/ ratio+",
        ),
        (
            "Nat",
            "if (X + 1) / 2 > N * 0.5 + X { 1 } else { 0 }",
            "ratio+ ratio/ dec* ratio+",
        ),
        ("Int", "Twice(N / 2) - 1", "int/ int-"),
        ("Ratio", "Twice(N - 1) + N", "int- ratio+"),
    ] {
        assert_eq!(resolved(kind, body).unwrap().0, expected, "{body}");
    }
}

#[test]
fn only_an_exact_division_of_integers_is_doubtful() {
    for (body, count) in [
        ("(N + 7) / 8 == 1", 1),
        ("Twice(N / 2) / floor(X) == Other / 2", 3),
        ("1 / 8 == X / 8", 0),
        ("N / 2.5 == ratio!(N / 2)", 0),
    ] {
        assert_eq!(resolved("Bool", body).unwrap().1, count, "{body}");
    }
    assert_eq!(resolved("Ratio", "N / 8").unwrap().1, 0);
}

#[test]
fn a_wider_kind_is_refused_where_nothing_declares_it() {
    for (body, message) in [
        ("X + 1", "expected `Nat`, found `Ratio`"),
        (
            "if ceil(N / 2) > 1 { 1 } else { 0 }",
            "`ceil` is not available here",
        ),
        ("if N * 0.5 > 1 { 1 } else { 0 }", "expected a whole number"),
        ("1 + F(N, X)", "`F` never ends"),
    ] {
        assert!(
            resolved("Nat", body).unwrap_err().starts_with(message),
            "{body}"
        );
    }
}
