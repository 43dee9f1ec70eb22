use crate::call::Macro;
use crate::testing::{lex, render};

/// Every input token here is one character.
fn expansion(name: &str, text: &str) -> String {
    let code = Macro::named(name)
        .unwrap()
        .expand(&lex(text), &|| text.to_owned())
        .unwrap();
    render(&code, &|id| text[id..=id].to_owned())
}

#[test]
fn a_term_becomes_its_aliases() {
    for (name, text, expected) in [
        (
            "nat",
            "A + 12345 * B",
            "Sum::<A,Prod<FiveDigits<U123,D4,D5>,B>>",
        ),
        ("ratio", "-2 / 4", "Fraction::<Minus1,U2>"),
        ("int", "A", "Lone::<A>"),
        (
            "cond",
            "A != B && !C",
            "And::<AreUnequal<A,B>,Not<Operand<C>>>",
        ),
        (
            "list",
            "1; 8",
            "ListOfSeven::<U1,U1,U1,U1,U1,U1,U1,ListOfOne<U1>>",
        ),
    ] {
        assert_eq!(expansion(name, text), expected);
    }
}

#[test]
fn an_assertion_names_each_value_once() {
    let expected = r#"assert::<IfFailed<IsAtMost<Sum<A,B>,C>>>("A + B <= C","assertion failed")"#;
    assert_eq!(expansion("static_assert", "A + B <= C"), expected);
}

#[test]
fn each_part_of_a_function_has_its_bounds() {
    let code = expansion("type_fn", "type F<N> where N: B = if N { u } else { v };");
    assert!(code.contains("typeF<N>=Once<__F<0,(),N>>;"), "{code}");
    assert!(
        code.contains(
            "impl<N>Stagefor__F<0,(),N>whereN:B{typeNext=Choose<Operand<N>,Return<__F<1,(),N>>,"
        ),
        "{code}"
    );
    assert_eq!(code.matches("whereN:B").count(), 3);
}
