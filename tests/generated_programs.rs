//! Checks that need a compiler run of their own: the size limits, and optimised code.

use denary_harness::{COMPILER, Solver};

/// Checks that each expression is the type beside it.
fn assert_types(name: &str, recursion_limit: u32, pairs: &[(&str, &str)]) {
    let mut source = format!("#![recursion_limit = \"{recursion_limit}\"] use denary::prelude::*;");
    source += "struct Same<A: Is<B>, B>(A, B); trait Is<B> {} impl<A> Is<A> for A {}\n";
    for (index, (found, expected)) in pairs.iter().enumerate() {
        source += &format!("trait Check{index} {{ const SAME: Same<{expected}, {found}>; }}\n");
    }
    let outcome = COMPILER.check(name, &source, Solver::Current);
    assert!(outcome.passed, "{}", outcome.errors);
}

fn assert_refused(name: &str, expression: &str, message: &str) {
    let source = format!("type Refused = denary::nat!({expression});");
    let errors = COMPILER.check(name, &source, Solver::Current).errors;
    assert!(errors.starts_with(&format!("error: {message}")), "{errors}");
    assert!(errors.contains("due to 1 previous error"), "{errors}");
}

const TOO_LARGE: &str = "Undefined<TooLarge>";

/// At the default recursion limit, working any of these out would overflow.
#[test]
fn hopeless_results_are_refused_without_being_worked_out() {
    let hopeless = [
        "nat!(9 ** 999999999)",
        "nat!(2 ** 3322)",
        "nat!(10 ** 1000)",
        "nat!(19 ** 800)",
        "nat!(factorial(450))",
        "nat!(factorial(100000))",
        "nat!(1 << 4000000000)",
        "nat!(1 << 3322)",
        "int!((-2) ** 1e30)",
        "dec!(0.1 ** 999999999)",
        "dec!(0.2 ** 2000)",
        "dec!(div(1, 3, 999999999))",
        "dec!(sqrt(2, 999999999))",
        "dec!(root(2, 1e30, 1))",
        "ratio!((2 / 9) ** -2000)",
        "complex!((1 + i) ** 10000)",
        "complex!(abs(1 + i, 99999))",
        "sci!(1.1 ** nat!(1e30))",
        "sci!(exact(1e999999999))",
        "sci!(floor(1e999999999))",
        "sci!(sig(1, 99999))",
        "sci!(1 + 1e-99999)",
    ];
    assert_types(
        "hopeless",
        128,
        &hopeless.map(|expression| (expression, TOO_LARGE)),
    );
}

#[test]
fn huge_operands_with_small_results_are_worked_out() {
    let cases = [
        ("nat!(1 ** 999999999)", "nat!(1)"),
        ("int!((-1) ** (1e30 + 1))", "int!(-1)"),
        ("nat!(0 ** 1e30 + (0 << 1e30) + (99 >> 1e30))", "nat!(0)"),
        (
            "dec!(round(1.5, 999999999) + round(1.5, -999999999))",
            "dec!(1.5)",
        ),
        ("dec!(floor(-1e-900))", "int!(-1)"),
        (
            "cond!(1e999 > 0.1 && -1e999 < -1 / 3 && 1e-1000 < 1e999)",
            "True",
        ),
        ("cond!(sci!(1e99999) > 1 / 3 && 12e998 != 1e999)", "True"),
        ("dec!(max(1e-1000, 25) + min(-1e-1000, -5))", "nat!(20)"),
        ("dec!(fract(1e-1000))", "dec!(1e-1000)"),
        ("ratio!(round(3, 1001))", "nat!(3)"),
        ("ratio!(round_ties_even(-1 / 8, 999))", "ratio!(-1 / 8)"),
        ("ratio!(to_dec(7 / 40, 999999999))", "dec!(0.175)"),
        ("dec!(div(1, 4, 2000))", "dec!(0.25)"),
        ("dec!(div(1, 0, 2000))", "Undefined<DivisionByZero>"),
        (
            "dec!(sqrt(6.25, 2000) + root(-8, 3, 500) + sqrt(0, 2000))",
            "dec!(0.5)",
        ),
        ("complex!(abs(0.3 + 0.4i, 5000))", "dec!(0.5)"),
        (
            "sci!(1e18446744073709551616 / 1e18446744073709551615)",
            "sci!(1e1)",
        ),
        ("sci!(1.0e3 ** 999999999)", "sci!(1.0e2999999997)"),
        ("sci!(1.5e999999999 - 1e-999999999)", "sci!(1.5e999999999)"),
    ];
    assert_types("small_results", 128, &cases);
}

#[test]
fn a_number_has_at_most_a_thousand_digits() {
    let cases = [
        ("nat!(9e999 + 9e998)", "nat!(99e998)"),
        ("nat!(9e999 + 1e999)", TOO_LARGE),
        ("nat!(9e999 + 5 + 7)", "int!(9e999 + 12)"),
        ("nat!(9e999 + 5 + (1e999 + 7))", TOO_LARGE),
        ("int!(-9e999 - 1e999)", TOO_LARGE),
        ("nat!(1e998 * 10)", "nat!(1e999)"),
        ("nat!(1e999 * 10)", TOO_LARGE),
        ("dec!(1e-999 * 0.1)", "dec!(1e-1000)"),
        ("dec!(1e-1000 * 0.1)", TOO_LARGE),
        ("dec!(1e999 * 0.25)", "nat!(25e997)"),
        ("dec!(1e999 / 8)", "nat!(125e996)"),
        ("dec!(1e999 / 0.1)", TOO_LARGE),
        ("dec!(1e999 % 0.5)", "nat!(0)"),
        ("dec!(1e999 - 0.5 + 0.5)", "nat!(1e999)"),
        ("dec!(1e999 + 0.5)", TOO_LARGE),
        ("dec!(min(1e999, 0.1))", "dec!(0.1)"),
        ("ratio!(min(1e999, 1 / 300))", "ratio!(1 / 300)"),
        ("ratio!(1 / 300 % 1e999)", "ratio!(1 / 300)"),
        ("sci!(1e5000 + nat!(1e999))", "sci!(1e5000)"),
        ("sci!(2.5 * nat!(9e999))", "sci!(2.2e1000)"),
    ];
    std::thread::scope(|scope| {
        for (half, cases) in cases.chunks(cases.len() / 2).enumerate() {
            scope.spawn(move || assert_types(&format!("thousand_digits_{half}"), 4096, cases));
        }
    });
}

#[test]
fn ninety_nine_to_the_ninety_ninth() {
    let answer = num_bigint::BigUint::from(99_u8).pow(99).to_string();
    assert!(
        answer.starts_with("369729637649726772657") && answer.ends_with("999779999159200499899")
    );
    assert_types(
        "big_power",
        512,
        &[("nat!(99 ** 99)", &format!("nat!({answer})"))],
    );
}

#[test]
fn the_macro_refuses_absurd_input() {
    let (too_long, too_deep) = (
        "this literal is too large",
        "this expression nests more than 128",
    );
    assert_refused("long_literal", &"9".repeat(5000), too_long);
    assert_refused("just_too_long", &"9".repeat(1001), too_long);
    assert_refused(
        "long_exponent",
        &format!("1e{}", "9".repeat(39)),
        "a literal's exponent has at most 38",
    );
    assert_refused("long_hex", &format!("0x{}", "F".repeat(5000)), too_long);
    assert_refused(
        "parentheses",
        &format!("{}1{}", "(".repeat(5000), ")".repeat(5000)),
        too_deep,
    );
    assert_refused(
        "just_too_deep",
        &format!("{}1{}", "(".repeat(129), ")".repeat(129)),
        too_deep,
    );
    assert_refused("minus_signs", &format!("{}1", "-".repeat(5000)), too_deep);
    assert_refused("tower", &format!("{}1", "1 ** ".repeat(5000)), too_deep);
    assert_refused(
        "long_sum",
        &format!("{}1", "1 + ".repeat(5000)),
        "this expression chains more than",
    );
}

#[test]
fn the_macro_accepts_input_at_its_limits() {
    let nested = format!("nat!({}1{})", "(1 + ".repeat(128), ")".repeat(128));
    let chained = format!("nat!({}1)", "1 + ".repeat(512));
    assert_types(
        "at_the_limits",
        128,
        &[(&nested, "nat!(129)"), (&chained, "nat!(513)")],
    );
}

/// The instructions of a program that has one function.
fn instructions(name: &str, function: &str) -> Vec<String> {
    let source = format!("use denary::prelude::*; #[unsafe(no_mangle)] pub fn subject{function}");
    let assembly = COMPILER.assembly(name, &source);
    let lines = assembly
        .lines()
        .filter(|line| line.starts_with('\t') && !line.starts_with("\t."));
    lines.map(str::to_owned).collect()
}

#[test]
fn arrays_compile_to_the_code_of_built_in_ones() {
    let ours = "(a: Array<u32, nat!(12)>, b: Array<u32, nat!(20)>) -> Array<u32, nat!(32)> { a.concat(b) }";
    let built_in = "(a: [u32; 12], b: [u32; 20]) -> [u32; 32] {
        let mut all = [0; 32];
        all[..12].copy_from_slice(&a);
        all[12..].copy_from_slice(&b);
        all
    }";
    let expected = instructions("built_in_concat", built_in);
    assert!(!expected.is_empty());
    assert_eq!(instructions("concat", ours), expected);

    let ours = "(k: u32) -> Array<u32, nat!(123)> { Array::from_fn(|i| k ^ i as u32) }";
    let built_in = "(k: u32) -> [u32; 123] { core::array::from_fn(|i| k ^ i as u32) }";
    assert_eq!(
        instructions("from_fn", ours),
        instructions("built_in_from_fn", built_in)
    );
}

#[test]
fn the_checked_forms_compile_to_the_code_of_the_late_ones() {
    let words = "(a: Array<u32, nat!(32)>)";
    let cases = [
        (
            "(Array<u32, nat!(12)>, Array<u32, nat!(20)>)",
            "parts",
            "unconcat",
        ),
        ("Array<Array<u32, nat!(8)>, nat!(4)>", "rows", "unflatten"),
        ("[u32; 32]", "exact_into", "into"),
    ];
    for (result, checked, late) in cases {
        let [checked, late] = [checked, late].map(|method| {
            let function = format!("{words} -> {result} {{ use denary::ExactInto; a.{method}() }}");
            instructions(method, &function)
        });
        assert!(!checked.is_empty());
        assert_eq!(checked, late);
    }
}

#[test]
fn a_large_boxed_array_is_copied_off_the_stack_in_a_debug_build() {
    let source = "use denary::prelude::*;
        type Large = Array<u8, nat!(10_000_000)>;
        fn main() {
            let first = Large::boxed_from_fn(|index| (index % 251) as u8);
            let mut second = Large::boxed_from_fn(|_| 0);
            second.clone_from(&first);
            let third = Large::boxed_from_fn(|index| second[index]);
            print!(\"{}\", third[9_999_999]);
        }";
    let printed = COMPILER.execute("large", source, Solver::Current);
    assert_eq!(printed, (9_999_999 % 251).to_string());
}

#[test]
fn a_thousand_functions_may_call_one_another_in_a_ring() {
    let function = |index: usize| {
        let next = (index + 1) % 1000;
        format!("type F{index}<N: Nat>: Nat = if N == 0 {{ {index} }} else {{ F{next}(N - 1) }};")
    };
    let source = format!(
        "use denary::prelude::*; denary::type_fn! {{ {} }} static_assert!(F998(5) == 3);",
        String::from_iter((0..1000).map(function))
    );
    let outcome = COMPILER.check("ring", &source, Solver::Current);
    assert!(outcome.passed, "{}", outcome.errors);
}
