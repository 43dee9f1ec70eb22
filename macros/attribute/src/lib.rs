//! The attribute `#[const_exprs]`. Depend on `denary` instead: this crate is one of its internals.
//!
//! Each item goes through four passes, which `expand.rs` runs. None of them does any arithmetic.
//!
//! | Pass | Result |
//! |---|---|
//! | `collect` | The places that may hold a formula, and the scope of each |
//! | `formula` | A typed tree for each place, or the reason that it has none |
//! | `plan` | Which item or method gains a parameter for each formula |
//! | `emit` | The item with those parameters, and the hidden items that go beside it |

#![forbid(unsafe_code)]

mod cfg;
mod collect;
mod emit;
mod expand;
mod formula;
mod fragments;
#[cfg(test)]
mod fuzz;
mod input;
mod lifetimes;
mod options;
mod plan;
mod primitive;
mod syntax;
mod tokens;

use proc_macro::TokenStream;

#[proc_macro_attribute]
pub fn const_exprs(options: TokenStream, item: TokenStream) -> TokenStream {
    expand::attribute(options.into(), item.into()).into()
}

/// The same, once `cfg.rs` has its answers.
#[doc(hidden)]
#[proc_macro_attribute]
pub fn settled(options: TokenStream, item: TokenStream) -> TokenStream {
    expand::settled(options.into(), item.into()).into()
}

/// Drops a twin, once the derives above it have seen it. `emit/twin.rs` explains.
#[doc(hidden)]
#[proc_macro_attribute]
pub fn discarded(_: TokenStream, _: TokenStream) -> TokenStream {
    TokenStream::new()
}

/// Lets a type keep the helper attributes of the derives that moved to its twin.
#[doc(hidden)]
#[proc_macro_derive(
    Helpers,
    attributes(
        arbitrary, b, bincode, bytemuck, cbor, codec, defmt, n, proptest, serde, zeroable, zeroize
    )
)]
pub fn helpers(_: TokenStream) -> TokenStream {
    TokenStream::new()
}
