//! How a user spells the operation that each of denary's hidden types stands for.
//!
//! A test prints every operation in the macros' list, in every kind, and so finds a row that is missing.

/// The kinds that an operation's type is in, or none for all; its name; and its spelling. A name
/// that ends in `(` takes one operand.
const SPELLINGS: &[(&str, &str, &str)] = &[
    ("", "Add", "+"),
    ("", "Subtract", "-"),
    ("", "Multiply", "*"),
    ("", "Divide", "/"),
    ("", "Divide Quotient", "/"),
    ("", "Divide TowardZero", "/"),
    ("Dec", "DivideExactly", "/"),
    ("", "Divide Remainder", "%"),
    ("", "TakeRemainder", "%"),
    ("", "Raise", "**"),
    ("", "ShiftLeft", "<<"),
    ("", "ShiftRight", ">>"),
    ("", "InBoth", "&"),
    ("", "InEither", "|"),
    ("", "InOne", "xor"),
    ("", "Apart", "abs_diff"),
    ("", "CommonDivisor", "gcd"),
    ("", "CommonMultiple", "lcm"),
    ("", "Conjugate", "conj("),
    ("", "Divide Ceiling", "div_ceil"),
    ("", "Divide Up", "div_ceil"),
    ("", "Divide Down", "div_floor"),
    ("", "Divide Euclidean", "div_euclid"),
    ("", "Divide Exact", "div_exact"),
    ("Int", "DivideExactly", "div_exact"),
    ("", "Divide Multiple", "next_multiple_of"),
    ("", "CountFigures", "figures("),
    ("", "DivideTo", "div"),
    ("Dec", "Extract", "root"),
    ("", "FirstPlace", "exponent("),
    ("", "Negate", "-("),
    ("", "RoundBy OffTheSquares", "round_for_root"),
    ("", "TakeAngle", "atan2"),
    ("", "Exponentiate", "exp"),
    ("", "HalfTurn", "pi("),
    ("", "TakeArctangent", "atan"),
    ("", "TakeCosine", "cos"),
    ("", "TakeLogarithm", "ln"),
    ("", "TakeSine", "sin"),
    ("Nat Int", "Extract", "iroot"),
    ("Sci", "Extract", "sqrt("),
    ("", "ImaginaryPart", "im("),
    ("", "KeepWhole", ""),
    ("", "Larger", "max"),
    ("", "TakeEuclideanRemainder", "rem_euclid"),
    ("", "Logarithm", "ilog"),
    ("", "MultiplyUpTo", "factorial("),
    ("", "RealPart", "re("),
    ("", "RoundBy Down", "floor("),
    ("", "RoundBy Up", "ceil("),
    ("", "RoundBy TowardZero", "trunc("),
    ("", "RoundBy HalfAway", "round"),
    ("", "RoundBy HalfToEven", "round_ties_even"),
    ("", "RoundUp", "next_power_of_two("),
    ("", "Saturate", "saturating_sub"),
    ("", "SetFigures", "sig"),
    ("", "Rank", "signum("),
    ("", "Smaller", "min"),
    ("", "SumOfSquares", "norm_sqr("),
    ("", "TakeSize", "abs("),
    ("Sealed", "Sum", "+"),
    ("Sealed", "Diff", "-"),
    ("Sealed", "Prod", "*"),
    ("Sealed", "Quot", "/"),
    ("Sealed", "Rem", "%"),
    ("Sealed", "Pow", "**"),
    ("Sealed", "Neg", "-("),
    ("Sealed", "Abs", "abs("),
    ("Sealed", "Min", "min"),
    ("Sealed", "Max", "max"),
];

pub fn of(kind: &str, name: &str) -> Option<&'static str> {
    let is_in_kind = |kinds: &str| kinds.is_empty() || kinds.contains(kind);
    let row = SPELLINGS
        .iter()
        .find(|row| row.1 == name && is_in_kind(row.0))?;
    Some(row.2)
}

/// The call `name(arguments)`, or the shorter one that expands to it.
pub fn call(name: &str, arguments: &[&str]) -> String {
    let between = |text: &'_ str, start: &str, end: &str| {
        Some(text.strip_prefix(start)?.rsplit_once(end)?.0.to_owned())
    };
    match (name, arguments) {
        ("root", [x, "2", places]) => call("sqrt", &[x, places]),
        ("ilog", [x, base @ ("2" | "10")]) => format!("ilog{base}({x})"),
        ("iroot", [x, "2"]) => format!("isqrt({x})"),
        ("round" | "round_ties_even", [x, "0"]) => format!("{name}({x})"),
        _ => {
            let shorter = match (name, arguments) {
                ("sqrt", [x, places]) => between(x, "round_for_root(norm_sqr(", "), ")
                    .map(|z| format!("abs({z}, {places})")),
                ("atan2", [y, x, places]) => between(y, "numer(im(", ")) * denom(re(")
                    .filter(|z| *x == format!("numer(re({z})) * denom(im({z}))"))
                    .map(|z| format!("arg({z}, {places})")),
                _ => None,
            };
            shorter.unwrap_or_else(|| format!("{name}({})", arguments.join(", ")))
        }
    }
}
