//! Puts the bounds of an impl behind two hidden traits, which imply them.
//!
//! To compare a method with its trait, the current solver may have to prove the impl's own bounds from
//! the same bounds before it has resolved them. So `N + TAG` would not match itself. A bound on one of
//! these traits has nothing to resolve.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Generics, ImplItem, ItemImpl, WherePredicate};

use super::borrowed::Borrowed;
use super::carried::{Carried, add_bounds};
use crate::tokens::{mention, self_type};

/// Whether a method's `where` clause in the trait may name one of the impl's associated types.
pub fn is_needed(item: &ItemImpl) -> bool {
    item.trait_.is_some()
        && item.items.iter().any(|member| match member {
            ImplItem::Const(constant) => constant
                .attrs
                .iter()
                .any(|attribute| attribute.path().is_ident("type_const")),
            ImplItem::Fn(method) => mention(&method.sig.generics.where_clause, &self_type()),
            _ => false,
        })
}

pub fn add_to(generics: &mut Generics, carried: &Carried) {
    let (scope, own) = (&carried.scope, || carried.own().iter());
    if own().all(|(_, formula)| formula.is_resolved)
        || own().any(|(_, formula)| mention(&formula.source, &self_type()))
    {
        return carried.add_to(generics);
    }
    // The hidden traits cannot have the user's bounds that name a formula.
    let mut plain = generics.clone();
    if let Some(clause) = &mut plain.where_clause {
        let has_none =
            |predicate: &&WherePredicate| own().all(|(name, _)| !mention(predicate, name));
        clause.predicates = clause.predicates.iter().filter(has_none).cloned().collect();
    }
    let sources = own().map(|(_, formula)| &formula.source);
    let borrowed = Borrowed::new(&plain, &quote!(#(#sources,)*));
    let (mut base, mut full) = (borrowed.generics(), borrowed.generics());
    let entries = Vec::from_iter(own().flat_map(|(_, formula)| formula.entries(scope)));
    add_bounds(&mut base, entries.clone());
    let mut inner = carried.clone();
    inner.bounds.clear();
    inner.add_to(&mut full);

    let (private, arguments) = (
        scope.private(proc_macro2::Span::call_site()),
        borrowed.arguments(),
    );
    let (mut implied, mut constants) = (Vec::<TokenStream>::new(), Vec::new());
    for (name, formula) in own() {
        let (number, table) = (
            &formula.number,
            scope.table(formula.primitive, formula.span),
        );
        constants.push(quote!(#table::Const<{ #name }>));
        implied.push(quote! {
            #private::Passes<#number, Same = #number>
                + #private::Passes<#number, Same: #table::ToConst<Const = #table::Const<{ #name }>>>
                + #table::Entry<{ #name }, Number = #number>
        });
    }
    let (finds, implies) = (
        scope.context.hidden_name("Finds"),
        scope.context.hidden_name("Implies"),
    );
    let names = Vec::from_iter(own().map(|(name, _)| name));
    let ((base_parameters, _, base_clause), (parameters, _, clause)) =
        (base.split_for_impl(), full.split_for_impl());
    scope.context.beside.borrow_mut().push(quote! {
        pub trait #finds #base_parameters #base_clause { type Constants; }
        impl #parameters #finds<#arguments> for () #clause { type Constants = (#(#constants,)*); }
        pub trait #implies #parameters: #(#implied)+* #base_clause {}
        impl #parameters #implies<#arguments #({ #names },)*> for () #clause {}
    });
    generics
        .params
        .extend(full.params.iter().skip(base.params.len()).cloned());
    let summaries = [
        quote!((): #finds<#arguments Constants = (#(#constants,)*)>),
        quote!((): #implies<#arguments #({ #names },)*>),
    ];
    add_bounds(
        generics,
        [
            carried.bounds.clone(),
            entries,
            summaries.to_vec(),
            carried.decoys(),
        ]
        .concat(),
    );
}
