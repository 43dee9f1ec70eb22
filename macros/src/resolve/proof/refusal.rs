//! Words why a claim is not accepted.

use super::names::may_be_any_number;
use crate::kind::Kind;
use crate::operation::OPERATIONS;
use crate::prove::{GaveUp, MOST_STEPS, Verdict};

const ALIAS: &str =
    "if a name here is an alias, say what it stands for after `where`, as in `Alias = N + 2`";
const INSTEAD: &str = "`Equal::test` and `generic_assert!` check concrete numbers, with no proof";

/// The formula for a name such as `nat::Sum<A, B>`.
fn formula_of(name: &str) -> Option<String> {
    let (path, arguments) = name.strip_suffix('>')?.split_once('<')?;
    let alias = path.rsplit_once("nat::")?.1;
    let operation = OPERATIONS
        .iter()
        .find(|row| row.alias == alias && row.kinds.contains(&Kind::Nat))?;
    if operation.name.starts_with(char::is_alphabetic) {
        return Some(format!("{}({arguments})", operation.name));
    }
    let is_outermost = |&(place, _): &(usize, &str)| {
        let count = |brackets: [char; 2]| arguments[..place].matches(brackets).count();
        count(['<', '(']) == count(['>', ')'])
    };
    let (comma, _) = arguments.match_indices(',').find(is_outermost)?;
    Some(format!(
        "{} {}{}",
        &arguments[..comma],
        operation.name,
        &arguments[comma + 1..]
    ))
}

/// Values that break the claim may be ones that this name cannot have, so none is shown.
fn unseen(name: &str) -> String {
    let hint = match formula_of(name) {
        Some(formula) => format!("say so after `where`, as in `{name} = {formula}`"),
        None if name.contains("size::") || name.contains("size>::") => format!(
            "it differs between targets, so give a bound after `where`, as in `{name}: NonZero`"
        ),
        None if name.starts_with('{') => {
            format!("give its value after `where`: if it is 4, write `{name} = 4`")
        }
        None => format!("after `where`, write `{name} =` and its definition, or give it a bound"),
    };
    format!("cannot decide this claim without knowing what `{name}` stands for\n{hint}")
}

pub fn message(verdict: &Verdict, names: &[String]) -> Option<String> {
    let when = |values: &[i128]| {
        let pairs = names.iter().zip(values);
        Vec::from_iter(pairs.map(|(name, value)| format!("{name} = {value}"))).join(", ")
    };
    let unseen_name = names.iter().find(|name| !may_be_any_number(name));
    Some(match (verdict, unseen_name) {
        (Verdict::Proved, _) => return None,
        (Verdict::False(_) | Verdict::Undefined(_), Some(name)) => unseen(name),
        (Verdict::False(_), _) if names.is_empty() => "this claim is false".to_owned(),
        (Verdict::Undefined(_), _) if names.is_empty() => {
            "a side of this claim is undefined".to_owned()
        }
        (Verdict::False(values), _) => format!(
            "this claim is false when {}\ncorrect it, or rule that out with a bound after `where`\n{ALIAS}",
            when(values)
        ),
        (Verdict::Undefined(values), _) => format!(
            "a side of this claim is undefined when {}\n\
             rule that out with a bound after `where`, such as `N: NonZero` or `A: AtLeast<B>`\n{ALIAS}",
            when(values)
        ),
        (Verdict::MaybeUndefined, _) => format!(
            "cannot decide whether both sides of this claim are defined\n\
             give the doubtful part after `where`, as in `nat!(A - B): Defined`\n{INSTEAD}"
        ),
        (Verdict::Open, _) => format!(
            "cannot decide this claim: no proof and no counterexample was found\n\
             it may need more facts, or rest on an operation that `prove!` does not know, such as `factorial`\n{INSTEAD}"
        ),
        (Verdict::GaveUp(GaveUp::Overflow), _) => {
            format!(
                "cannot decide this claim: its working needs numbers of over 127 bits\n{INSTEAD}"
            )
        }
        (Verdict::GaveUp(GaveUp::OutOfSteps), _) => format!(
            "cannot decide this claim within the limit of {} million steps\n\
             prove it in smaller parts, or leave out the facts that it does not need\n{INSTEAD}",
            MOST_STEPS / 1_000_000
        ),
    })
}
