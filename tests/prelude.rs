//! The prelude's names are fixed: a new one could clash with a name that a user imports by glob.

const NAMES: &str = "Array AtLeast AtMost BaseBelowTwo BelowZero Between Bool Complex Const Dec Defined
    DegreeBelowOne DivisionByZero EqualTo EvenRootOfNegative False FiguresBelowOne FromConst FromTypenum
    GreaterThan IndexOutOfRange Inexact Int IntoInt IntoNat IntoTypenum LengthMismatch LessThan List
    LogOfNegative LogOfZero MultipleOf Nat NonZero NotAnInteger NotReal Number PowerOfTwo Ratio Real Sci
    ToNat ToSignedTypenum ToTypenum TooLarge True Undefined UnlimitedFigures
    complex cond dec generic_assert int list nat ratio sci static_assert";

#[test]
fn the_prelude_lists_exactly_these_names_and_no_glob() {
    let source = include_str!("../src/prelude.rs");
    let code = source
        .lines()
        .filter(|line| !line.starts_with(['/', '#']))
        .collect::<String>();
    assert!(!code.contains('*'));
    let words = code.split(|symbol: char| !symbol.is_alphanumeric() && symbol != '_');
    let mut found: Vec<_> = words
        .filter(|word| !["", "pub", "use", "crate"].contains(word))
        .collect();
    found.sort_unstable();
    assert_eq!(found, NAMES.split_whitespace().collect::<Vec<_>>());
}
