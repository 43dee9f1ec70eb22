//! A type with formulas among its arguments, for an item that knows each constant only as a type.
//!
//! ```text
//! Input:  Bits<{ N + 1 }>
//! Output: <Const<…> as Constant>::Fill<Family>
//!         impl Family for Family { type Of<const M: usize> = Bits<M>; }
//! ```
//!
//! In a trait a holder would not do. Its bound would be in scope when an impl is compared with the trait,
//! and would hide what the type is.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use syn::Visibility;

use super::Emitter;
use super::generics::Subset;
use super::paths::Hidden;
use crate::formula::Ty;

/// A const argument that a family leaves open.
pub struct Hole {
    pub ty: Ty,
    /// A type such as `Const<12>`, to fill it with.
    pub constant: TokenStream,
}

pub fn hole_name(index: usize) -> Ident {
    format_ident!("DENARY_HOLE{index}")
}

impl Emitter<'_> {
    /// Declares the families of `body`, which names each hole and the parameters of `subset`. Returns the
    /// type with its holes filled, where `arguments` stand for those parameters.
    pub fn family(
        &self,
        mut body: TokenStream,
        holes: &[Hole],
        subset: &Subset,
        arguments: &TokenStream,
        visibility: &Visibility,
        hidden: &mut Hidden,
    ) -> TokenStream {
        let Subset {
            parameters,
            predicates,
        } = subset;
        let declared = subset.declared();
        let own_arguments = subset.arguments();
        let marker = subset.marker();
        let tables = Vec::from_iter(holes.iter().map(|hole| self.printer.table_of(&hole.ty)));
        let types = Vec::from_iter(
            holes
                .iter()
                .map(|hole| self.printer.parameter_type(&hole.ty)),
        );
        let values = Vec::from_iter((0..holes.len()).map(hole_name));
        let constants =
            Vec::from_iter((0..holes.len()).map(|index| format_ident!("DenaryConstant{index}")));
        // Each family fills one hole. It knows the values before that one, and holds the constants after it.
        for index in (0..holes.len()).rev() {
            let name = hidden.name("Family");
            let table = &tables[index];
            let value = &values[index];
            let ty = &types[index];
            let known = &values[..index];
            let known_types = &types[..index];
            let later = &constants[index + 1..];
            let later_tables = &tables[index + 1..];
            let own = quote!(#(const #known: #known_types,)* #(#later: #later_tables::Constant,)*);
            let family = quote!(#name<#own_arguments #(#known,)* #(#later,)*>);
            hidden.items.extend([
                quote!(#[doc(hidden)] #visibility struct #name<#declared #own>(#marker, #(#later),*);),
                quote! {
                    impl<#(#parameters,)* #own> #table::Family for #family where #(#predicates,)* {
                        type Of<const #value: #ty> = #body;
                    }
                },
            ]);
            body = if index > 0 {
                let constant = &constants[index];
                quote!(<#constant as #table::Constant>::Fill<#family>)
            } else {
                let first = &holes[0].constant;
                let later = holes[1..].iter().map(|hole| &hole.constant);
                quote!(<#first as #table::Constant>::Fill<#name<#arguments #(#later,)*>>)
            };
        }
        body
    }
}
