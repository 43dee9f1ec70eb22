//! Operations that wait on a generic operand, which the compiler shows as associated types.
//!
//! `<A as Nat>::NatLeft<Op, B>` waits on `A`. `<B as Nat>::NatRight<Op, …>` waits on `B`, and holds
//! the parts of the left operand.

use super::{Meaning, Term, const_exprs, number, spelling};

const POWER: u8 = 1;
pub const SIGN: u8 = 2;
/// `as` comes between these.
pub const PRODUCT: u8 = 4;
pub const SUM: u8 = 5;

pub fn plain(text: String) -> Term {
    Term {
        text,
        ..Term::default()
    }
}

pub fn infix(left: &Term, operator: &str, right: &Term) -> Term {
    let looseness = match operator {
        "**" => POWER,
        "*" | "/" | "%" => PRODUCT,
        "+" | "-" => SUM,
        "<<" | ">>" => SUM + 1,
        "&" => SUM + 2,
        "^" => SUM + 3,
        "|" => SUM + 4,
        "&&" => SUM + 6,
        "||" => SUM + 7,
        _ => SUM + 5,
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

pub fn negation(operand: &Term) -> Term {
    Term {
        looseness: SIGN,
        meaning: Meaning::Negation(Box::new(operand.clone())),
        ..plain(if operand.looseness > POWER {
            format!("-({})", operand.text)
        } else {
            format!("-{}", operand.text)
        })
    }
}

fn apply(kind: &str, operation: &Term, left: &Term, right: &Term) -> Option<Term> {
    let (name, places) = match &operation.meaning {
        Meaning::Named(name) => (name, None),
        Meaning::ToPlaces(name, places) => (name, Some(places.as_str())),
        Meaning::Formula(name, held) => return const_exprs::apply(name, held, left, right),
        _ => return None,
    };
    Some(match spelling::of(kind, name)? {
        "" => plain(left.text.clone()),
        "+" => sum(kind, left, right),
        "-(" => negation(left),
        // Any other ranking is a comparison.
        "signum(" if right.text != "0" => return None,
        unary if unary.ends_with('(') => plain(format!("{unary}{})", left.text)),
        function if function.starts_with(char::is_alphabetic) => {
            let arguments = [left.text.as_str(), &right.text].into_iter().chain(places);
            plain(spelling::call(function, &Vec::from_iter(arguments)))
        }
        operator => infix(left, operator, right),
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

/// Whether `term` is a call whose own alias ends in `to_nat`.
fn is_natural(term: &Term) -> bool {
    let function = term.text.split_once('(').map_or("", |(name, _)| name);
    let natural = [
        "abs",
        "denom",
        "figures",
        "ilog",
        "ilog10",
        "ilog2",
        "isqrt",
        "rem_euclid",
    ];
    term.looseness == 0 && natural.contains(&function)
}

/// The formula for `<subject as owner>::name<arguments>`.
pub fn read(subject: &Term, owner: &Term, name: &str, arguments: &[Term]) -> Option<Term> {
    let kind = match &owner.meaning {
        Meaning::Named(kind) => kind,
        Meaning::Formula(owner, held) => return const_exprs::read(subject, owner, held, name),
        _ => return None,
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
        ("Int" | "Ratio" | "List", "Negated", []) => Some(negation(subject)),
        ("Real", "Top", []) => Some(plain(format!("numer({})", subject.text))),
        ("Real", "Bottom", []) => Some(plain(format!("denom({})", subject.text))),
        ("Sci", "Value", []) => Some(plain(format!("exact({})", subject.text))),
        ("Int", "AsNat", []) if is_natural(subject) => Some(subject.clone()),
        ("Sealed", "NumberLeft", [operation, right]) => apply(kind, operation, subject, right),
        ("Sealed", "NumberRightOfInt", [operation, left]) => apply(kind, operation, left, subject),
        ("Sealed", "NumberRightOfNat", [operation, parts @ ..]) => {
            apply(kind, operation, &natural(parts)?, subject)
        }
        ("Nat", "Mul", [right]) => Some(infix(subject, "*", right)),
        ("Nat", "AddTo", parts) => Some(infix(&number::read("Dig", parts)?, "+", subject)),
        ("Nat", "MulBy", parts) => Some(infix(&natural(parts)?, "*", subject)),
        (_, "Left", [operation, right]) if name != "Left" => apply(kind, operation, subject, right),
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
        (.., [places]) if matches!(name, "DivideTo" | "Extract" | "TakeAngle") => {
            Meaning::ToPlaces(name.to_owned(), places.text.clone())
        }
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
