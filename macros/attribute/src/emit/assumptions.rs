//! Has rustc confirm, under `cargo check`, what the attribute took each name in a formula for.
//!
//! A struct or a trait has no body in which to compare values, so this is all that guards it.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;

use super::Emitter;
use super::callees::hidden_message;
use super::paths::Printer;
use crate::formula::{Assumption, Callee};
use crate::tokens::{Code, generated};

/// An item that fails with `message` unless `fact` holds.
pub fn assertion(fact: TokenStream, message: &str, span: Span) -> TokenStream {
    quote_spanned!(span=> const _: () = ::core::assert!(#fact, #message);)
}

impl Printer<'_> {
    /// An expression that is `true` if `assumption` is.
    pub fn holds(&self, assumption: &Assumption) -> TokenStream {
        let private = &self.private;
        match assumption {
            Assumption::IsPrimitive(written, primitive) => {
                let primitive = primitive.path(self.span);
                let marker = quote!(::core::marker::PhantomData);
                quote!(#private::TypesOf(#marker::<#written>, #marker::<#primitive>).are_same())
            }
            Assumption::IsInteger(ty) => {
                let probe = self.probe(ty);
                quote!(#probe.is_primitive())
            }
            Assumption::Binds {
                name,
                variables,
                index,
            } => {
                let indices = 0..variables.len();
                quote!({ #(let #variables = #indices; let _ = #variables;)* #name == #index })
            }
        }
    }
}

impl Emitter<'_> {
    /// The items that confirm the assumptions of every formula in the item.
    pub fn assumptions(&self) -> Vec<TokenStream> {
        let mut items = Vec::new();
        let mut types: Vec<&Code> = Vec::new();
        let mut callees: Vec<&Callee> = Vec::new();
        for formula in self.formulas.enabled() {
            for assumption in &formula.assumptions {
                match assumption {
                    Assumption::IsPrimitive(written, primitive) if !types.contains(&written) => {
                        types.push(written);
                        let message = format!(
                            "this `{primitive}` is not the primitive type; a formula needs the type by its own name"
                        );
                        items.push(assertion(
                            self.printer.holds(assumption),
                            &message,
                            generated(written.to_token_stream().span()),
                        ));
                    }
                    _ => {}
                }
            }
            for callee in &formula.callees {
                if !callees.contains(&callee) {
                    callees.push(callee);
                    let (message, span) = hidden_message(callee);
                    items.push(assertion(
                        self.printer.is_translated_function(callee),
                        &message,
                        span,
                    ));
                }
            }
        }
        items
    }
}
