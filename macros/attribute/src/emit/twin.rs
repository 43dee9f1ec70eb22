//! Shows a derive a twin of the type that has real const parameters, and lands its impls on the type itself.
//!
//! ```text
//! Input:  #[derive(Zeroize)] struct Key<const N: usize>([u8; N + 1]);
//! Output: const _: () = {
//!             #[derive(Zeroize)] #[discarded] struct Key<const N: usize, const C: usize>([u8; C]) where …;
//!             type Key<const N: usize, const C: usize = 0> = TheRealKey<N>;
//!         };
//! ```

use quote::quote;
use syn::visit_mut::VisitMut;
use syn::{Attribute, DeriveInput, Path, parse_quote};

use super::Emitter;
use super::bounds::gain;
use super::fill::{Filler, Parameters};
use super::paths::Hidden;
use crate::plan::{Derives, listed};

/// The attributes that a derive may read. Any other may be a macro, which must not run twice.
const SHARED: [&str; 16] = [
    "allow",
    "arbitrary",
    "bincode",
    "bytemuck",
    "cbor",
    "codec",
    "defmt",
    "derive",
    "doc",
    "non_exhaustive",
    "proptest",
    "repr",
    "serde",
    "serde_as",
    "zeroable",
    "zeroize",
];

fn retain_derives(attributes: &mut [Attribute], keep: impl Fn(&Path) -> bool) {
    for attribute in attributes {
        if let Some(derives) = listed(attribute) {
            let name = attribute.path();
            let kept = derives.iter().filter(|derive| keep(derive));
            attribute.meta = parse_quote!(#name(#(#kept),*));
        }
    }
}

impl Emitter<'_> {
    /// Moves some derives of `item`, which is still as it was written, to a twin.
    pub fn twin(&self, item: &mut DeriveInput, derives: &Derives, hidden: &mut Hidden) {
        let private = &self.printer.private;
        let carried = &self.plan.item;
        let mut twin = item.clone();
        twin.attrs.retain(|attribute| {
            attribute
                .path()
                .segments
                .last()
                .is_some_and(|last| SHARED.iter().any(|name| last.ident == name))
        });
        retain_derives(&mut twin.attrs, |derive| derives.moves(derive));
        twin.attrs.push(parse_quote!(#[#private::discarded]));
        Filler::new(self, &mut Parameters(&[carried])).visit_derive_input_mut(&mut twin);
        let mut generics = twin.generics.clone();
        gain(&mut twin.generics, carried, &self.printer);
        retain_derives(&mut item.attrs, |derive| !derives.moves(derive));
        item.attrs
            .insert(0, parse_quote!(#[derive(#private::Helpers)]));

        let name = &item.ident;
        generics.where_clause = None;
        let (parameters, arguments, _) = generics.split_for_impl();
        let written = generics.params.iter();
        let gained = carried.own().iter().map(|gained| {
            let name = &gained.name;
            let ty = self.printer.parameter_type(&gained.formula.ty);
            let zero = self.printer.zero(&gained.formula.ty);
            quote!(const #name: #ty = #zero)
        });
        hidden.items.push(quote! {
            #[allow(type_alias_bounds)]
            const _: () = {
                type DenaryReal #parameters = #name #arguments;
                const _: () = {
                    #twin
                    type #name<#(#written,)* #(#gained),*> = DenaryReal #arguments;
                };
            };
        });
    }
}
