//! Lets an item that can gain no const parameter name a type that needs one.
//!
//! ```text
//! Input:  Bits<{ N + 1 }>
//! Output: trait Holder<const N: usize> { type Field; }
//!         impl<const N: usize, const C: usize, Any> Holder<N> for Any where … { type Field = Bits<C>; }
//! ```

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::visit_mut::VisitMut;
use syn::{Generics, Type, Visibility};

use super::Emitter;
use super::bounds::gain;
use super::fill::{Filler, Parameters};
use super::generics::Subset;
use super::paths::Hidden;
use crate::collect::places_in;

pub struct Holder {
    /// The trait, with its arguments.
    pub bound: TokenStream,
    /// The name of its associated type.
    pub member: Ident,
}

impl Emitter<'_> {
    /// Declares a holder of `ty`. Its impl has the bounds on each parameter that `subject` names.
    pub fn holder(
        &self,
        mut ty: Type,
        subject: impl ToTokens,
        generics: &Generics,
        visibility: &Visibility,
        hidden: &mut Hidden,
    ) -> Holder {
        let mut subset = Subset::new(generics, &subject.to_token_stream());
        subset.assume_outlives(subject);
        let predicates = &subset.predicates;
        let carried = self
            .formulas
            .carry_enabled(places_in(quote!(#ty #(#predicates)*)));
        let mut generics = subset.generics();
        let in_scope = [&carried];
        let mut parameters = Parameters(&in_scope);
        let mut filler = Filler::new(self, &mut parameters);
        filler.visit_type_mut(&mut ty);
        filler.visit_generics_mut(&mut generics);
        generics.params.push(syn::parse_quote!(DenaryAny));
        gain(&mut generics, &carried, &self.printer);

        let name = hidden.name("Holder");
        let member = hidden.name("Field");
        let declared = subset.declared();
        let arguments = subset.arguments();
        let (parameters, _, clause) = generics.split_for_impl();
        hidden.items.extend([
            quote!(#[doc(hidden)] #visibility trait #name<#declared> { type #member; }),
            quote!(impl #parameters #name<#arguments> for DenaryAny #clause { type #member = #ty; }),
        ]);
        Holder {
            bound: quote!(#name<#arguments>),
            member,
        }
    }
}
