//! Rust's integer types, and `bool`.

use std::fmt;

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote_spanned;
use syn::Type;

#[derive(Clone, Copy, Eq, PartialEq)]
pub struct Primitive(&'static str);

const NAMES: [&str; 13] = [
    "bool", "u8", "u16", "u32", "u64", "u128", "usize", "i8", "i16", "i32", "i64", "i128", "isize",
];

impl Primitive {
    pub const BOOL: Self = Self("bool");
    pub const I8: Self = Self("i8");
    pub const I32: Self = Self("i32");
    pub const I128: Self = Self("i128");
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

    pub fn is_signed(self) -> bool {
        self.0.starts_with('i')
    }

    pub fn has_table(self) -> bool {
        !self.0.ends_with("128")
    }

    /// `pointer` is the width to take for `usize` and `isize`.
    fn bits(self, pointer: u32) -> u32 {
        if self == Self::BOOL {
            1
        } else {
            self.0[1..].parse().unwrap_or(pointer)
        }
    }

    /// Its greatest value on the narrowest target.
    pub fn most_anywhere(self) -> u128 {
        u128::MAX >> (128 - self.bits(16) + u32::from(self.is_signed()))
    }

    /// The most decimal digits that it has on the widest target.
    pub fn most_digits(self) -> u32 {
        (u128::MAX >> (128 - self.bits(64))).ilog10() + 1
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
