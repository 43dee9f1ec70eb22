//! Operations that wait on a generic operand, which the compiler shows as associated types.
//!
//! `<A as Nat>::NatLeft<Op, B>` waits on `A`. `<B as Nat>::NatRight<Op, …>` waits on `B`, and holds
//! the parts of the left operand.

use super::{Meaning, Term, number};

const POWER: u8 = 1;
pub const SIGN: u8 = 2;
pub const PRODUCT: u8 = 3;
pub const SUM: u8 = 4;

/// The kinds that an operation's type is in, or none for all; its name; and its spelling. A name
/// that ends in `(` takes one operand.
const OPERATIONS: &[(&str, &str, &str)] = &[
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

fn plain(text: String) -> Term {
    Term {
        text,
        ..Term::default()
    }
}

fn infix(left: &Term, operator: &str, right: &Term) -> Term {
    let looseness = match operator {
        "**" => POWER,
        "*" | "/" | "%" => PRODUCT,
        "+" | "-" => SUM,
        "<<" | ">>" => SUM + 1,
        "&" => SUM + 2,
        _ => SUM + 3,
    };
    let side = |term: &Term, room: u8| {
        if term.looseness > room {
            format!("({})", term.text)
        } else {
            term.text.clone()
        }
    };
    let left = side(left, looseness - u8::from(looseness == POWER));
    Term {
        looseness,
        ..plain(format!("{left} {operator} {}", side(right, looseness - 1)))
    }
}

fn apply(kind: &str, operation: &Term, left: &Term, right: &Term) -> Option<Term> {
    let Meaning::Named(name) = &operation.meaning else {
        return None;
    };
    let (.., spelling) = OPERATIONS
        .iter()
        .find(|row| row.1 == name && (row.0.is_empty() || row.0.contains(kind)))?;
    Some(match *spelling {
        "" => plain(left.text.clone()),
        _ if spelling.ends_with('(') => plain(format!("{spelling}{})", left.text)),
        _ if spelling.starts_with(char::is_alphabetic) => {
            plain(format!("{spelling}({}, {})", left.text, right.text))
        }
        _ => infix(left, spelling, right),
    })
}

/// The number with these higher digits and this lowest one.
fn natural(parts: &[Term]) -> Option<Term> {
    number::read("Dig", parts)
        .or_else(|| (parts.first()?.text == "0").then(|| plain("0".to_owned())))
}

/// A difference is the sum with a negation.
fn sum(kind: &str, left: &Term, right: &Term) -> Term {
    let (alias, operator, right) = match &right.meaning {
        Meaning::Negation(subtrahend) => ("Diff", "-", &**subtrahend),
        _ if right.looseness == SIGN && right.text.starts_with('-') && kind != "List" => {
            return infix(left, "-", &plain(right.text[1..].to_owned()));
        }
        _ => ("Sum", "+", right),
    };
    match kind {
        "List" => plain(format!("list::{alias}<{}, {}>", left.text, right.text)),
        _ => infix(left, operator, right),
    }
}

/// The left operand that the parts after `Op` stand for.
fn left_operand(kind: &str, parts: &[Term]) -> Option<Term> {
    match (kind, parts) {
        ("Nat" | "Sci", [whole]) => Some(whole.clone()),
        ("Int", [sign, size]) if sign.text.ends_with("PlusSign") => Some(size.clone()),
        ("Int", [sign, size]) if sign.text.ends_with("MinusSign") => {
            number::read("Negated", std::slice::from_ref(size))
        }
        ("Dec" | "Complex", [whole, rest]) if rest.text == "0" => Some(whole.clone()),
        ("Dec", [significand, scale]) => number::read(
            "Decimal",
            &[
                significand.clone(),
                plain(scale.text.strip_prefix('-')?.to_owned()),
            ],
        ),
        ("Ratio", [numer, denom]) if denom.text == "1" => Some(numer.clone()),
        ("Ratio", _) => number::read("Frac", parts),
        ("Complex", _) => number::read("Cx", parts),
        _ => None,
    }
}

/// The formula for `<subject as owner>::name<arguments>`.
pub fn read(subject: &Term, owner: &Term, name: &str, arguments: &[Term]) -> Option<Term> {
    let Meaning::Named(kind) = &owner.meaning else {
        return None;
    };
    let call = |function: &str| Some(plain(format!("{function}<{}>", subject.text)));
    match (
        kind.as_str(),
        name.strip_prefix(kind.as_str()).unwrap_or(name),
        arguments,
    ) {
        (_, "Add", [right]) if name != "Add" => Some(sum(kind, subject, right)),
        ("Int" | "Ratio", "AddToPlus", [left]) => Some(sum(kind, left, subject)),
        ("Int" | "Ratio", "AddToMinus", size) => {
            Some(sum(kind, &number::read("Negated", size)?, subject))
        }
        ("List", "AddToCons", parts) => Some(sum(kind, &number::read("Cons", parts)?, subject)),
        ("Int" | "Ratio" | "List", "Negated", []) => Some(Term {
            looseness: SIGN,
            meaning: Meaning::Negation(Box::new(subject.clone())),
            ..plain(if subject.looseness > POWER {
                format!("-({})", subject.text)
            } else {
                format!("-{}", subject.text)
            })
        }),
        ("Sealed", "NumberLeft", [operation, right]) => apply(kind, operation, subject, right),
        ("Sealed", "NumberRightOfInt", [operation, left]) => apply(kind, operation, left, subject),
        ("Sealed", "NumberRightOfNat", [operation, parts @ ..]) => {
            apply(kind, operation, &natural(parts)?, subject)
        }
        ("Nat", "Mul", [right]) => Some(infix(subject, "*", right)),
        ("Nat", "AddTo", parts) => Some(infix(&number::read("Dig", parts)?, "+", subject)),
        ("Nat", "MulBy", parts) => Some(infix(&natural(parts)?, "*", subject)),
        (_, "Left", [operation, right]) if name != "Left" => apply(kind, operation, subject, right),
        ("Ratio", "Right", [operation, parts @ ..]) if operation.text.ends_with("Add") => {
            Some(sum(kind, &left_operand(kind, parts)?, subject))
        }
        (_, "Right", [operation, parts @ ..]) if name != "Right" => {
            apply(kind, operation, &left_operand(kind, parts)?, subject)
        }
        ("List", alias @ ("Scaled" | "At" | "Concat" | "Remove"), [second]) if alias != name => {
            Some(plain(format!(
                "list::{alias}<{}, {}>",
                subject.text, second.text
            )))
        }
        ("List", alias @ ("Len" | "Total" | "Product"), []) if alias != name => {
            call(&format!("list::{alias}"))
        }
        ("Int", "AsNat", []) => Some(plain(format!("to_nat({})", subject.text))),
        // These change only the kind that the compiler knows.
        ("Ratio", "AsFraction" | "AsDec", [])
        | ("Complex", "AsRatio", [])
        | ("Sealed", "NumberAsInt" | "NumberAsComplex", [])
        | ("ToInt", "ConstValue", []) => Some(Term {
            meaning: Meaning::Unknown,
            ..subject.clone()
        }),
        ("ToNat", "ConstAsNat", []) => match subject
            .text
            .trim_start_matches("denary::")
            .strip_prefix("Const<")
        {
            Some(rest) => Some(plain(format!("FromConst<{rest}"))),
            None => call("NatOf"),
        },
        ("ToInt", "ConstAsInt", []) => call("IntOf"),
        // Part 1 follows a function's first condition.
        ("Step", "Out", []) => match &subject.meaning {
            Meaning::Part(part, call) if part == "1" => Some(plain(call.clone())),
            _ => None,
        },
        _ => None,
    }
}

/// What an outer type may need to know of a type that is neither a value nor a formula.
pub fn meaning(subject: Option<&Term>, name: &str, arguments: &[Term]) -> Meaning {
    let is_part = |term: &&Term| matches!(term.meaning, Meaning::Part(..));
    let held = match name {
        "BoolStage" => arguments.first().filter(is_part),
        "End" => arguments.iter().find(is_part),
        _ => subject.filter(is_part),
    };
    match (held, name.strip_prefix("__"), arguments) {
        (Some(holder), ..) => holder.meaning.clone(),
        (_, Some(function), [part, _, rest @ ..]) => {
            let arguments = Vec::from_iter(rest.iter().map(|argument| argument.text.as_str()));
            Meaning::Part(
                part.text.clone(),
                format!("{function}({})", arguments.join(", ")),
            )
        }
        _ if subject.is_some() => Meaning::Unknown,
        (.., []) => {
            number::digit(name).map_or_else(|| Meaning::Named(name.to_owned()), Meaning::Digit)
        }
        (
            ..,
            [
                Term {
                    meaning: Meaning::Named(first),
                    ..
                },
                ..,
            ],
        ) => Meaning::Named(format!("{name} {first}")),
        _ => Meaning::Unknown,
    }
}
