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

macro_rules! operations {
    ($($alias:ident: $name:literal($($parameter:ident),+) in [$($kind:ident)+] => $answer:expr;)+) => {
        pub const OPERATIONS: &[Operation] = &[$(Operation {
            name: $name,
            parameters: &[$(stringify!($parameter)),+],
            alias: stringify!($alias),
            kinds: &[$($kind),+],
        }),+];
    };
}

include!("operations.rs");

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
    spellings.dedup();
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
