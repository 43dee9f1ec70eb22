//! Which operations each macro offers, and the alias behind each one.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Nat,
    Int,
    Dec,
    Ratio,
    Complex,
    Sci,
}

use Kind::{Complex, Dec, Int, Nat, Ratio, Sci};

pub const ALL: &[Kind] = &[Nat, Int, Dec, Ratio, Complex, Sci];
const REAL: &[Kind] = &[Nat, Int, Dec, Ratio, Sci];
const INTEGER: &[Kind] = &[Nat, Int];
const FRACTION: &[Kind] = &[Dec, Ratio];

/// Assertions borrow each operation from the first of these kinds that has it.
pub const EXACT: &[Kind] = &[Complex, Ratio, Int, Nat];

impl Kind {
    /// The name of the kind's macro and of its module.
    pub fn name(self) -> &'static str {
        match self {
            Nat => "nat",
            Int => "int",
            Dec => "dec",
            Ratio => "ratio",
            Complex => "complex",
            Sci => "sci",
        }
    }
}

pub struct Operation {
    /// An operator, or the name of a function.
    pub name: &'static str,
    pub parameters: &'static [&'static str],
    /// The alias in the module of each of `kinds`.
    pub alias: &'static str,
    pub kinds: &'static [Kind],
}

const fn row(
    name: &'static str,
    parameters: &'static [&'static str],
    alias: &'static str,
    kinds: &'static [Kind],
) -> Operation {
    Operation {
        name,
        parameters,
        alias,
        kinds,
    }
}

const X: &[&str] = &["x"];
const A_B: &[&str] = &["a", "b"];
const X_PLACES: &[&str] = &["x", "places"];

pub const OPERATIONS: &[Operation] = &[
    row("+", A_B, "Sum", ALL),
    row("-", A_B, "Diff", ALL),
    row("*", A_B, "Prod", ALL),
    row("/", A_B, "Quot", ALL),
    row("%", A_B, "Rem", &[Nat, Int, Dec, Ratio]),
    row("-", X, "Neg", ALL),
    row("**", A_B, "Pow", ALL),
    row("<<", A_B, "Shl", &[Nat]),
    row(">>", A_B, "Shr", &[Nat]),
    row("&", A_B, "BitAnd", &[Nat]),
    row("|", A_B, "BitOr", &[Nat]),
    row("abs", X, "Abs", REAL),
    row("abs", &["z", "places"], "Abs", &[Complex]),
    row("abs_diff", A_B, "AbsDiff", INTEGER),
    row("ceil", X, "Ceil", &[Dec, Ratio, Sci]),
    row("conj", &["z"], "Conj", &[Complex]),
    row("denom", X, "Denom", &[Ratio]),
    row("div", &["a", "b", "places"], "Div", &[Dec]),
    row("div_ceil", A_B, "DivCeil", INTEGER),
    row("div_euclid", A_B, "DivEuclid", INTEGER),
    row("div_exact", A_B, "DivExact", INTEGER),
    row("div_floor", A_B, "DivFloor", INTEGER),
    row("exact", X, "Exact", &[Sci]),
    row("exponent", X, "Exponent", &[Sci]),
    row("factorial", X, "Factorial", INTEGER),
    row("figures", X, "Figures", &[Sci]),
    row("floor", X, "Floor", &[Dec, Ratio, Sci]),
    row("fract", X, "Fract", FRACTION),
    row("gcd", A_B, "Gcd", INTEGER),
    row("ilog", &["x", "base"], "Ilog", INTEGER),
    row("ilog10", X, "Ilog10", INTEGER),
    row("ilog2", X, "Ilog2", INTEGER),
    row("im", &["z"], "Im", &[Complex]),
    row("iroot", &["x", "n"], "Iroot", INTEGER),
    row("isqrt", X, "Isqrt", INTEGER),
    row("lcm", A_B, "Lcm", INTEGER),
    row("max", A_B, "Max", REAL),
    row("min", A_B, "Min", REAL),
    row("next_multiple_of", A_B, "NextMultipleOf", &[Nat]),
    row("next_power_of_two", X, "NextPowerOfTwo", &[Nat]),
    row("norm_sqr", &["z"], "NormSqr", &[Complex]),
    row("numer", X, "Numer", &[Ratio]),
    row("pow", &["base", "exponent"], "Pow", ALL),
    row("re", &["z"], "Re", &[Complex]),
    row("recip", X, "Recip", &[Ratio, Complex, Sci]),
    row("rem_euclid", A_B, "RemEuclid", INTEGER),
    row("root", &["x", "n", "places"], "Root", &[Dec]),
    row("round", X, "Round", &[Dec, Ratio, Sci]),
    row("round", X_PLACES, "RoundTo", FRACTION),
    row("round_ties_even", X, "RoundTiesEven", FRACTION),
    row("round_ties_even", X_PLACES, "RoundTiesEvenTo", FRACTION),
    row("saturating_sub", A_B, "SaturatingSub", &[Nat]),
    row("sig", &["x", "figures"], "Sig", &[Sci]),
    row("signum", X, "Signum", INTEGER),
    row("sqrt", X_PLACES, "Sqrt", &[Dec]),
    row("sqrt", X, "Sqrt", &[Sci]),
    row("to_dec", X_PLACES, "ToDec", &[Ratio]),
    row("to_nat", X, "ToNat", &[Int]),
    row("trunc", X, "Trunc", FRACTION),
    row("xor", A_B, "Xor", &[Nat]),
];

/// The alias for `name` with `count` operands, and the first of `kinds` that has it.
pub fn find(name: &str, count: usize, kinds: &[Kind]) -> Result<(Kind, &'static str), String> {
    for kind in kinds {
        for row in OPERATIONS {
            if row.parameters.len() == count && row.name == name && row.kinds.contains(kind) {
                return Ok((*kind, row.alias));
            }
        }
    }
    Err(explain_missing(name, count, kinds))
}

fn explain_missing(name: &str, count: usize, kinds: &[Kind]) -> String {
    let (mut spellings, mut owners, mut functions) = (Vec::new(), Vec::new(), Vec::new());
    for row in OPERATIONS {
        let offered = kinds.iter().any(|kind| row.kinds.contains(kind));
        if row.name == name && offered {
            spellings.push(format!("`{name}({})`", row.parameters.join(", ")));
        } else if row.name == name {
            for kind in row.kinds {
                owners.push(format!("`{}!`", kind.name()));
            }
        } else if offered && row.name.starts_with(char::is_alphabetic) {
            functions.push(row.name);
        }
    }
    functions.dedup();
    if !spellings.is_empty() {
        let plural = if count == 1 { "" } else { "s" };
        let expected = spellings.join(" or ");
        format!("expected {expected}, found {count} argument{plural}")
    } else if !owners.is_empty() {
        let owners = owners.join(" or ");
        format!("`{name}` is not available here; use it inside {owners}")
    } else {
        let functions = functions.join(", ");
        format!("unknown function `{name}`; expected one of: {functions}")
    }
}
