use super::{Expr, Node, function, parse_assertion, parse_condition, parse_elements};
use crate::kind::Kind;
use crate::testing::lex;

/// The tree, with each operator before its operands.
fn shape(expr: &Expr) -> String {
    let operands = Vec::from_iter(expr.operands.iter().map(shape)).join(" ");
    match expr.node {
        Node::Literal(text) => text.to_owned(),
        Node::Type(tokens) => format!("type:{}", tokens.len()),
        Node::Constant(_) => "constant".to_owned(),
        Node::Operation(name) => format!("({name} {operands})"),
        Node::Call(_) => format!("(call {operands})"),
        Node::Comparison(_) => format!("(compare {operands})"),
        Node::Logic(_) => format!("(logic {operands})"),
        Node::If => format!("(if {operands})"),
    }
}

#[test]
fn operators_bind_as_in_rust_and_powers_from_the_right() {
    for (text, expected) in [
        ("1 - 2 - 3 * 4", "(- (- 1 2) (* 3 4))"),
        ("-2 ** 3 ** 4", "(- (** 2 (** 3 4)))"),
        (
            "A < B >> 1 || F(2)",
            "(logic (compare type:1 (>> type:1 1)) (call 2))",
        ),
        ("Sum<A, B> < 3", "(compare type:6 3)"),
        (
            "u32::MAX + <i8>::MIN + u32::Own",
            "(+ (+ constant constant) type:4)",
        ),
    ] {
        assert_eq!(
            shape(&parse_condition(&lex(text), "cond").unwrap()),
            expected
        );
    }
}

#[test]
fn an_assertion_quotes_its_condition_alone() {
    for text in [
        "F<A, B> < 2",
        "F<A, B> < 2,",
        "F<A, B> < 2, \"a, b\",",
        "F<A, B> < 2 ,\n concat!(\"a b\", 1)",
    ] {
        assert_eq!(
            parse_assertion(&lex(text), "static_assert", text)
                .unwrap()
                .source,
            "F<A, B> < 2"
        );
    }
}

#[test]
fn a_where_clause_declares_kinds_before_or_after_the_body() {
    for text in [
        "type F<A: Ratio, B, C>: Nat where A: Copy + Int, B::X: Nat, C: Of<X = u8> + Dec = 1;",
        "type F<A: Ratio, B, C>: Nat = 1 where C: Dec, A: Int, Sum<B, B>: Nat,;",
    ] {
        let tokens = lex(text);
        let function = function::parse(&tokens).unwrap().remove(0);
        assert!(
            function
                .parameters
                .iter()
                .map(|parameter| parameter.kind)
                .eq([Kind::Int, Kind::Any, Kind::Dec])
        );
        assert_eq!(shape(&function.body().unwrap()), "1");
    }
}

#[test]
fn a_list_repeats_by_a_literal() {
    let copies = |text: &str| {
        parse_elements(&lex(text))
            .ok()
            .map(|elements| elements.copies)
    };
    assert_eq!(
        [
            "1, 2",
            "1 / 2; 0x10",
            "1; 0",
            "1; 129",
            "1; N",
            "1; 2.0",
            "1, 2; 3"
        ]
        .map(copies),
        [Some(1), Some(16), Some(0), None, None, None, None]
    );
}
