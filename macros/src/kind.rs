//! The kinds of value, and which includes which.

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
