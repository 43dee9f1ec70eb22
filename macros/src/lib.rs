//! The expression parser and the table generators behind `denary`.
//!
//! Depend on `denary` instead: these macros are its internals and change with it.
//! They use `proc_macro` alone, because `syn` would take longer to build than all of `denary`.

#![forbid(unsafe_code)]

mod bound;
mod call;
mod compiler;
mod emit;
mod environment;
mod error;
#[cfg(test)]
mod fuzz;
mod kind;
mod lower;
mod operation;
#[cfg(feature = "prove")]
mod prove;
mod relation;
mod resolve;
mod spelling;
mod syntax;
mod tables;
#[cfg(test)]
mod testing;

use proc_macro::{Span, TokenStream};

/// The base of every digit table.
const RADIX: usize = 10;

/// The most digits a number may have.
const MAX_DIGITS: usize = 1000;

/// Translates `$crate macro_name (input)` into the type or the check that the input spells.
#[doc(hidden)]
#[proc_macro]
pub fn translate(call: TokenStream) -> TokenStream {
    compiler::translate(call)
}

/// Makes the call `path! { … }`, with the names of the bounds before its input.
#[doc(hidden)]
#[proc_macro]
pub fn with_bounds(call: TokenStream) -> TokenStream {
    compiler::with_first(call, &bound::by_limits())
}

/// Expands to the table with the given name.
#[doc(hidden)]
#[proc_macro]
pub fn table(name: TokenStream) -> TokenStream {
    let name = name.to_string();
    match tables::generate(&name).and_then(|source| source.parse().ok()) {
        Some(table) => table,
        None => compiler::report(
            &format!("no table is named `{name}`"),
            [Span::call_site(); 2],
        ),
    }
}
