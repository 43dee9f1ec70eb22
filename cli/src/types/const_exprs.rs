//! The types that `#[const_exprs]` makes of a formula, in Rust's own syntax.

use super::formula::{SIGN, infix, negation, plain};
use super::{Meaning, Term};

const OPERATORS: &str = "Add + Sub - Mul * Div / Rem % BitAnd & BitOr | BitXor ^ Shl << Shr >> \
                         Lt < Le <= Eq == Ne != Ge >= Gt > AndThen && OrElse ||";
const WITHOUT_OPERAND: [&str; 6] = [
    "Abs",
    "Ilog2",
    "Ilog10",
    "Isqrt",
    "NextPowerOfTwo",
    "Signum",
];

/// What an outer type needs to know of the type at `path`, if it is one of the attribute's.
pub fn meaning(path: &str, name: &str, arguments: &[Term]) -> Option<Meaning> {
    let is_ours = path.contains("formula::")
        || matches!(name, "Entry" | "Calling" | "Passing" | "With" | "NoMore");
    is_ours.then(|| Meaning::Formula(name.to_owned(), arguments.to_vec()))
}

fn tight(term: &Term, room: u8) -> String {
    if term.looseness > room {
        format!("({})", term.text)
    } else {
        term.text.clone()
    }
}

fn snake_case(name: &str) -> String {
    let words = name.replace(char::is_uppercase, " ");
    let letters = name.chars().zip(words.chars()).flat_map(|(letter, gap)| {
        (gap == ' ')
            .then_some('_')
            .into_iter()
            .chain([letter.to_ascii_lowercase()])
    });
    letters.skip(1).collect()
}

/// The call `name<held>`, whose next arguments are `given`.
fn call<'a>(name: &str, held: &'a [Term], mut given: Vec<&'a str>) -> Option<Term> {
    if let ("Passing", [next, first, second]) = (name, held) {
        let Meaning::Formula(name, held) = &next.meaning else {
            return None;
        };
        given.extend([first.text.as_str(), &second.text]);
        return call(name, held, given);
    }
    let [function, count, rest @ ..] = held else {
        return None;
    };
    let mut earlier = rest.first();
    while let Some(Meaning::Formula(_, parts)) = earlier.map(|list| &list.meaning) {
        let [last, before] = &parts[..] else { break };
        given.insert(0, &last.text);
        earlier = Some(before);
    }
    given.truncate(count.text.parse().ok()?);
    // The function's hidden type is in a module of its own.
    let path = function.text.split(" as ").next()?;
    let name = path.rsplit("::").next()?.trim_start_matches('<');
    Some(plain(format!("{name}({})", given.join(", "))))
}

/// The operation `name<held>` on these operands.
pub fn apply(name: &str, held: &[Term], left: &Term, right: &Term) -> Option<Term> {
    let table = Vec::from_iter(OPERATORS.split(' '));
    let operator = table.chunks(2).find(|row| row[0] == name).map(|row| row[1]);
    let loose = |looseness, text| Term {
        looseness,
        ..plain(text)
    };
    Some(match (name, held, operator) {
        ("AndThen" | "OrElse", [right], Some(operator)) => infix(left, operator, right),
        (.., Some(operator)) => infix(left, operator, right),
        ("Fit" | "Again", ..) => left.clone(),
        ("Neg", ..) => negation(left),
        ("Not", ..) => loose(SIGN, format!("!{}", tight(left, SIGN))),
        ("Cast", [ty], _) => loose(
            SIGN + 1,
            format!("{} as {}", tight(left, SIGN + 1), ty.text),
        ),
        ("IfElse", [a, b], _) => loose(
            u8::MAX,
            format!("if {} {{ {} }} else {{ {} }}", left.text, a.text, b.text),
        ),
        ("Calling" | "Passing", ..) => call(name, held, vec![&left.text, &right.text])?,
        _ => {
            let operand = if WITHOUT_OPERAND.contains(&name) {
                ""
            } else {
                &right.text
            };
            plain(format!(
                "{}.{}({operand})",
                tight(left, 0),
                snake_case(name)
            ))
        }
    })
}

/// The formula for `<subject as owner<arguments>>::name`.
pub fn read(subject: &Term, owner: &str, arguments: &[Term], name: &str) -> Option<Term> {
    match (owner, arguments, name) {
        ("Entry", [constant], "Number") => Some(plain(constant.text.clone())),
        ("TypeConst", [], "Value") => {
            let (ty, rest) = subject.text.strip_prefix('<')?.rsplit_once(" as ")?;
            Some(plain(format!("{ty}::{}", rest.rsplit("::").next()?)))
        }
        _ => None,
    }
}
