//! Has rustc confirm, under `cargo check`, what the attribute took each name in a formula for.
//!
//! A struct or a trait has no body in which to compare values, so this is all that guards it.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{ConstParam, GenericParam, ItemImpl};

use super::Emitter;
use super::bounds::const_parameter;
use super::callees::hidden_message;
use super::paths::Printer;
use crate::collect::places_in;
use crate::formula::{Assumption, Callee};
use crate::lifetimes::has_elided_lifetime;
use crate::primitive::Primitive;
use crate::syntax::predicates;
use crate::tokens::{Code, generated, out_of_reach};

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
            // No expression can tell. `not_inherent` confirms it where it can.
            Assumption::IsNotInherent(_) => quote!(true),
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
    /// Confirms that the type of `item` has no inherent constant of a name that was taken for the impl's own.
    ///
    /// In a module of its own the impl's trait is not in scope, so the name is a decoy unless it is inherent.
    /// No bound can be repeated there, so an impl that has any is confirmed only by its bodies.
    pub fn not_inherent(&self, item: &ItemImpl) -> Option<TokenStream> {
        let mut names = Vec::new();
        for assumption in self
            .formulas
            .enabled()
            .flat_map(|formula| &formula.assumptions)
        {
            match assumption {
                Assumption::IsNotInherent(name) if !names.contains(&name) => names.push(name),
                _ => {}
            }
        }
        let is_unbounded = predicates(&item.generics).is_empty()
            && self.plan.item.own().is_empty()
            && !has_elided_lifetime(&item.self_ty);
        if names.is_empty() || !is_unbounded || !places_in(&item.self_ty).is_empty() {
            return None;
        }
        let parameter = |parameter: &GenericParam| match parameter {
            GenericParam::Const(ConstParam { ident, ty, .. }) => Some(
                const_parameter(ident, Primitive::of(ty)?.path(ident.span())).into_token_stream(),
            ),
            GenericParam::Type(ty) => Some(ty.ident.to_token_stream()),
            GenericParam::Lifetime(_) => None,
        };
        let parameters: Vec<_> = item
            .generics
            .params
            .iter()
            .map(parameter)
            .collect::<Option<_>>()?;
        let (_, arguments, _) = item.generics.split_for_impl();
        let uses = names.iter().map(|name| {
            quote_spanned!(generated(name.span())=> let _: NoInherentConstantOfThisName = <<() as Names #arguments>::Type>::#name;)
        });
        let names = names.iter().map(|name| out_of_reach(name, &|_| true));
        let ty = &item.self_ty;
        Some(quote! {
            const _: () = {
                mod denary_probe {
                    pub(super) trait Names<#(#parameters),*> { type Type: ?::core::marker::Sized; }
                    enum NoInherentConstantOfThisName { Found }
                    trait Decoy { #(const #names: NoInherentConstantOfThisName = NoInherentConstantOfThisName::Found;)* }
                    impl<DenaryAny: ?::core::marker::Sized> Decoy for DenaryAny {}
                    fn probe<#(#parameters),*>() { #(#uses)* }
                }
                impl<#(#parameters),*> denary_probe::Names #arguments for () { type Type = #ty; }
            };
        })
    }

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
