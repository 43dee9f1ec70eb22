//! What the reader takes a name to mean. A macro cannot resolve names, so rustc must confirm each.

use proc_macro2::Ident;

use super::tree::Ty;
use crate::primitive::Primitive;
use crate::tokens::Code;

#[derive(Clone)]
pub enum Assumption {
    /// The type that is written `u8` is the primitive `u8`, and not an alias of that name.
    IsPrimitive(Code, Primitive),
    /// `Self::NAME` in an impl is the impl's own constant, and not an inherent one.
    IsNotInherent(Ident),
    /// An operand of a `const fn`, whose type only the compiler knows, is an integer or a `bool`.
    IsInteger(Ty),
    /// `name` is the `index`th of these variables, which are spelled alike. A macro's own variable and
    /// its caller's are distinct.
    Binds {
        name: Ident,
        variables: Vec<Ident>,
        index: usize,
    },
}

/// The index of the variable that `name` most likely is. Stable Rust shows a span's hygiene only in its
/// debug text, as in `#4 bytes(10..13)`.
pub fn likely_binding(name: &Ident, variables: &[Ident]) -> usize {
    let hygiene = |name: &Ident| {
        format!("{:?}", name.span())
            .split(' ')
            .next()
            .map(str::to_owned)
    };
    let alike = variables
        .iter()
        .rposition(|variable| hygiene(variable) == hygiene(name));
    alike.unwrap_or(variables.len() - 1)
}
