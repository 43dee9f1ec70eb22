//! Which operations each macro offers, and the alias behind each one.

use crate::kind::Kind::{self, Complex, Dec, Int, Nat, Ratio, Sci};

pub struct Operation {
    /// An operator, or the name of a function.
    pub name: &'static str,
    /// The parameters' names, in parentheses.
    pub signature: &'static str,
    pub count: usize,
    /// The alias in the module of each of `kinds`.
    pub alias: &'static str,
    pub kinds: &'static [Kind],
    pub is_built: bool,
    /// What the prover knows it as, if `nat!` has it.
    #[cfg(feature = "prove")]
    pub on_naturals: Option<crate::prove::Alias>,
}

const ELEMENTARY: bool = cfg!(feature = "elementary");

#[cfg(feature = "prove")]
macro_rules! on_naturals {
    ($alias:ident) => { None };
    ($alias:ident Nat $($others:ident)*) => { Some(crate::prove::Alias::$alias) };
    ($alias:ident $other:ident $($others:ident)*) => { on_naturals!($alias $($others)*) };
}

macro_rules! operations {
    ($($alias:ident: $name:literal($first:ident $(, $parameter:ident)*) in [$($kind:ident)+] $(if $feature:ident)? => $answer:expr;)+) => {
        pub const OPERATIONS: &[Operation] = &[$(Operation {
            name: $name,
            signature: concat!("(", stringify!($first), $(", ", stringify!($parameter),)* ")"),
            count: [stringify!($first), $(stringify!($parameter)),*].len(),
            alias: stringify!($alias),
            kinds: &[$($kind),+],
            is_built: $($feature &&)? true,
            #[cfg(feature = "prove")]
            on_naturals: on_naturals!($alias $($kind)+),
        }),+];
    };
}

include!("operations.rs");

pub fn offered(name: &str, count: usize, kind: Kind) -> Option<&'static Operation> {
    OPERATIONS
        .iter()
        .find(|row| row.count == count && row.name == name && row.kinds.contains(&kind))
}

/// The operation `name` with `count` operands, and the first of `kinds` that has it.
pub fn find(
    name: &str,
    count: usize,
    kinds: &[Kind],
) -> Result<(Kind, &'static Operation), String> {
    for &kind in kinds {
        match offered(name, count, kind) {
            Some(row) if row.is_built => return Ok((kind, row)),
            Some(_) => return Err(format!("`{name}` needs denary's feature `elementary`")),
            None => {}
        }
    }
    Err(explain_missing(name, count, kinds))
}

/// Adds `item` to a list in words, unless it is the last already.
fn mention(list: &mut String, separator: &str, item: &str) {
    let item = format!("{separator}{item}");
    if !list.ends_with(item.as_str()) {
        *list += &item;
    }
}

fn explain_missing(name: &str, count: usize, kinds: &[Kind]) -> String {
    let (mut spellings, mut owners, mut functions) = (String::new(), String::new(), String::new());
    for row in OPERATIONS {
        let offered = kinds.iter().any(|kind| row.kinds.contains(kind));
        if row.name == name && offered {
            mention(
                &mut spellings,
                " or ",
                &format!("`{name}{}`", row.signature),
            );
        } else if row.name == name {
            for kind in row.kinds {
                mention(&mut owners, " or ", &format!("`{}!`", kind.name()));
            }
        } else if offered && row.is_built && row.name.starts_with(char::is_alphabetic) {
            mention(&mut functions, ", ", row.name);
        }
    }
    if let Some(expected) = spellings.strip_prefix(" or ") {
        let plural = if count == 1 { "" } else { "s" };
        format!("expected {expected}, found {count} argument{plural}")
    } else if let Some(owners) = owners.strip_prefix(" or ") {
        format!("`{name}` is not available here; use it inside {owners}")
    } else {
        format!(
            "unknown function `{name}`; expected one of:{}",
            functions.strip_prefix(",").unwrap_or_default()
        )
    }
}
