//! Which operations each macro offers, and the alias behind each one.

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Nat,
    Int,
    Dec,
    Ratio,
    Complex,
    Sci,
    /// The last three have no arithmetic. They are for the parameters and results of functions.
    Bool,
    List,
    Any,
}

use Kind::{Any, Bool, Complex, Dec, Int, List, Nat, Ratio, Sci};

pub const ALL: &[Kind] = &[Nat, Int, Dec, Ratio, Complex, Sci];

/// Assertions borrow each operation from the first of these kinds that has it.
pub const EXACT: &[Kind] = &[Complex, Ratio, Int, Nat];

impl Kind {
    /// The name of the kind's macro and of its module.
    pub fn name(self) -> &'static str {
        self.path()[1]
    }

    /// The path of its hidden module in `denary`.
    pub fn path(self) -> &'static [&'static str] {
        match self {
            Nat => &["__private", "nat"],
            Int => &["__private", "int"],
            Dec => &["__private", "dec"],
            Ratio => &["__private", "ratio"],
            Complex => &["__private", "complex"],
            Sci => &["__private", "sci"],
            Bool => &["__private", "boolean"],
            List => &["__private", "list"],
            Any => &["__private", "any"],
        }
    }

    pub fn trait_name(self) -> &'static str {
        [
            "Nat", "Int", "Dec", "Ratio", "Complex", "Sci", "Bool", "List", "",
        ][self as usize]
    }

    pub fn of_trait(name: &str) -> Self {
        for &kind in &[Nat, Int, Dec, Ratio, Complex, Sci, Bool, List] {
            if kind.trait_name() == name {
                return kind;
            }
        }
        Any
    }

    pub fn is_number(self) -> bool {
        self as usize <= Sci as usize
    }

    /// `other` if it includes this kind, or else this one.
    pub fn or_wider(self, other: Self) -> Self {
        if other.includes(self) { other } else { self }
    }

    /// Whether each value of `other` is of this kind too.
    pub fn includes(self, other: Self) -> bool {
        match self {
            Sci => matches!(other, Nat | Int | Dec | Sci),
            Bool | List | Any => self == other,
            _ => other as usize <= self as usize,
        }
    }
}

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
}

const ELEMENTARY: bool = cfg!(feature = "elementary");

macro_rules! operations {
    ($($alias:ident: $name:literal($first:ident $(, $parameter:ident)*) in [$($kind:ident)+] $(if $feature:ident)? => $answer:expr;)+) => {
        pub const OPERATIONS: &[Operation] = &[$(Operation {
            name: $name,
            signature: concat!("(", stringify!($first), $(", ", stringify!($parameter),)* ")"),
            count: [stringify!($first), $(stringify!($parameter)),*].len(),
            alias: stringify!($alias),
            kinds: &[$($kind),+],
            is_built: $($feature &&)? true,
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
