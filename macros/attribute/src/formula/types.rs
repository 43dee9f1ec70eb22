//! Infers the Rust type of each part of a formula, since that decides where it overflows or is cut.
//!
//! The type of a constant or a function that is declared elsewhere is known only to the compiler. It is
//! kept as a *claim*: a type expression to use if nothing else tells, and to confirm if something does.

use std::fmt;

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote_spanned;
use syn::{Error, Result, Type};

#[derive(Clone, Copy, PartialEq)]
pub struct Primitive(&'static str);

const NAMES: [&str; 13] = [
    "bool", "u8", "u16", "u32", "u64", "u128", "usize", "i8", "i16", "i32", "i64", "i128", "isize",
];

impl Primitive {
    pub const BOOL: Self = Self("bool");
    pub const I8: Self = Self("i8");
    pub const I32: Self = Self("i32");
    pub const U8: Self = Self("u8");
    pub const U32: Self = Self("u32");
    pub const USIZE: Self = Self("usize");

    pub fn named(name: &str) -> Option<Self> {
        NAMES.into_iter().find(|known| *known == name).map(Self)
    }

    pub fn of(ty: &Type) -> Option<Self> {
        match ty {
            Type::Group(group) => Self::of(&group.elem),
            Type::Paren(paren) => Self::of(&paren.elem),
            Type::Path(path) if path.qself.is_none() => {
                Self::named(&path.path.segments.last()?.ident.to_string())
            }
            _ => None,
        }
    }

    pub fn has_table(self) -> bool {
        !self.0.ends_with("128")
    }

    /// Its greatest value on the narrowest target.
    pub fn most_anywhere(self) -> u128 {
        let bits: u32 = if self == Self::BOOL {
            1
        } else {
            self.0[1..].parse().unwrap_or(16)
        };
        u128::MAX >> (128 - bits + u32::from(self.0.starts_with('i')))
    }

    pub fn unsigned(self) -> Self {
        Self::named(&format!("u{}", &self.0[1..])).unwrap_or(self)
    }

    pub fn path(self, span: Span) -> TokenStream {
        let name = Ident::new(self.0, span);
        quote_spanned!(span=> ::core::primitive::#name)
    }
}

impl fmt::Display for Primitive {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.0)
    }
}

/// The types that an operation is for.
#[derive(Clone, Copy, PartialEq)]
pub enum Class {
    Any,
    Integer,
    Signed,
    Unsigned,
}

#[derive(Clone, Copy)]
pub struct Variable(usize);

#[derive(Default)]
pub struct Types {
    /// For each variable, the set of equal ones that it is in.
    sets: Vec<usize>,
    known: Vec<Option<Primitive>>,
    pub claims: Vec<(Variable, TokenStream)>,
    /// The claims of concrete expressions. They come last, since such a one may adapt to a known type.
    pub own_types: Vec<(Variable, TokenStream)>,
    demands: Vec<(Variable, Class, String, Span)>,
}

impl Types {
    pub fn fresh(&mut self, known: Option<Primitive>) -> Variable {
        self.sets.push(self.sets.len());
        self.known.push(known);
        Variable(self.sets.len() - 1)
    }

    pub fn claimed(&mut self, claim: TokenStream) -> Variable {
        let variable = self.fresh(None);
        self.claims.push((variable, claim));
        variable
    }

    pub fn known(&self, variable: Variable) -> Option<Primitive> {
        self.known[self.sets[variable.0]]
    }

    pub fn is_claimed(&self, variable: Variable) -> bool {
        self.claims
            .iter()
            .any(|(other, _)| self.sets[other.0] == self.sets[variable.0])
    }

    pub fn unify(&mut self, first: Variable, second: Variable, span: Span) -> Result<()> {
        let known = match (self.known(first), self.known(second)) {
            (Some(first), Some(second)) if first != second => {
                let message = format!(
                    "this formula has a `{first}` where it needs a `{second}`; convert it with `as`"
                );
                return Err(Error::new(span, message));
            }
            (first, second) => first.or(second),
        };
        let (kept, merged) = (self.sets[first.0], self.sets[second.0]);
        self.known[kept] = known;
        self.sets
            .iter_mut()
            .filter(|set| **set == merged)
            .for_each(|set| *set = kept);
        Ok(())
    }

    pub fn assign(&mut self, variable: Variable, primitive: Primitive, span: Span) -> Result<()> {
        let wanted = self.fresh(Some(primitive));
        self.unify(variable, wanted, span)
    }

    /// Notes that `what`, which is at `span`, needs a type of `class`.
    pub fn demand(&mut self, variable: Variable, class: Class, what: String, span: Span) {
        self.demands.push((variable, class, what, span));
    }

    pub fn check(&self) -> Result<()> {
        for (variable, class, what, span) in &self.demands {
            let Some(found) = self.known(*variable) else {
                continue;
            };
            let is_met = match class {
                Class::Any => true,
                Class::Integer => found != Primitive::BOOL,
                Class::Signed => found.0.starts_with('i'),
                Class::Unsigned => found.0.starts_with('u'),
            };
            if !is_met {
                return Err(Error::new(
                    *span,
                    format!("a `{found}` has no `{what}`; convert it with `as`"),
                ));
            }
        }
        Ok(())
    }

    /// The type as Rust. As in Rust, a literal that nothing else types is an `i32`.
    pub fn spelled(&self, variable: Variable, span: Span) -> TokenStream {
        let claim = self
            .claims
            .iter()
            .chain(&self.own_types)
            .find(|(other, _)| self.sets[other.0] == self.sets[variable.0]);
        match (self.known(variable), claim) {
            (None, Some((_, claim))) => claim.clone(),
            (known, _) => known.unwrap_or(Primitive::I32).path(span),
        }
    }
}
