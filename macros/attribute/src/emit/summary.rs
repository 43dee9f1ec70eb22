//! Puts the bounds of an impl behind two hidden traits, which imply them.
//!
//! To compare a method with its trait, the current solver may have to prove the impl's own bounds from
//! the same bounds before it has evaluated them. So `N + TAG` would not match itself. A bound on one of
//! these traits has nothing to evaluate.
//!
//! ```text
//! Output: impl<const N: usize, const C: usize> … where (): Finds<N, Constants = (Const<C>,)>, (): Implies<N, C>
//! ```

use quote::quote;
use syn::{Generics, ImplItem, ItemImpl, Signature};

use super::Emitter;
use super::bounds::{Bounds, add_parameters};
use super::generics::{Subset, retain_predicates};
use super::paths::Hidden;
use crate::plan::{Carried, Gained};
use crate::syntax::has_attribute;
use crate::tokens::{free_names, mention, mention_self};

pub fn is_needed(item: &ItemImpl, carried: &Carried) -> bool {
    // A method's `where` clause in the trait may name one of the impl's associated types.
    let may_name_self = |member: &ImplItem| match member {
        ImplItem::Const(constant) => has_attribute(&constant.attrs, "type_const"),
        ImplItem::Fn(method) => {
            let Signature {
                generics, inputs, ..
            } = &method.sig;
            let is_generic = generics.type_params().next().is_some()
                || free_names(inputs).iter().any(|word| word == "impl");
            is_generic || mention_self(&generics.where_clause)
        }
        _ => false,
    };
    let formulas = || carried.own().iter().map(|gained| gained.formula);
    item.trait_.is_some()
        && !carried.own().iter().all(Gained::is_stuck)
        && formulas().all(|formula| !mention_self(&formula.meaning))
        && item.items.iter().any(may_name_self)
}

impl Emitter<'_> {
    /// Adds the impl's parameters to `generics`, with `bounds` and the summary.
    pub fn summarise(&self, generics: &mut Generics, mut bounds: Bounds, hidden: &mut Hidden) {
        let carried = &self.plan.item;
        let names = Vec::from_iter(carried.own().iter().map(|gained| &gained.name));
        // The hidden traits cannot have the user's bounds that name a formula.
        let mut plain = generics.clone();
        retain_predicates(&mut plain, |predicate| {
            names.iter().all(|name| !mention(predicate, name))
        });
        let sources = carried.own().iter().map(|gained| &gained.formula.meaning);
        let subset = Subset::new(&plain, &quote!(#(#sources,)*));

        let mut entries = Bounds::default();
        let mut implied = Vec::new();
        let mut constants = Vec::new();
        let private = &self.printer.private;
        for gained in carried.own() {
            let printer = &self.printer.at(gained.formula.span);
            let name = &gained.name;
            let number = printer.distinct_number(gained);
            let table = printer.table_of(&gained.formula.ty);
            entries.entries(gained.formula, printer);
            bounds.entries(gained.formula, printer);
            constants.push(quote!(#table::Const<{ #name }>));
            if let Some(recipe) = printer.recipe(gained) {
                bounds.push(
                    recipe,
                    quote!(#table::RecipeToConst<Const = #table::Const<{ #name }>>),
                    printer,
                );
            }
            implied.push(quote! {
                #private::Passes<#number, Same = #number>
                    + #private::Passes<#number, Same: #table::ToConst<Const = #table::Const<{ #name }>>>
                    + #table::Entry<{ #name }, Number = #number>
            });
        }
        let mut base = subset.generics();
        entries.add_to(&mut base);
        let mut full = subset.generics();
        let mut inferring = Bounds::default();
        add_parameters(&mut full, carried, &self.printer);
        inferring.inferring(carried, &self.printer);
        inferring.decoys(carried, &self.printer);
        inferring.add_to(&mut full);

        let finds = hidden.name("Finds");
        let implies = hidden.name("Implies");
        let arguments = subset.arguments();
        let (base_parameters, _, base_clause) = base.split_for_impl();
        let (parameters, _, clause) = full.split_for_impl();
        hidden.items.push(quote! {
            pub trait #finds #base_parameters #base_clause { type Constants; }
            impl #parameters #finds<#arguments> for () #clause { type Constants = (#(#constants,)*); }
            pub trait #implies #parameters: #(#implied)+* #base_clause {}
            impl #parameters #implies<#arguments #({ #names },)*> for () #clause {}
        });
        add_parameters(generics, carried, &self.printer);
        bounds.side_conditions(carried, &self.printer);
        bounds.push(
            quote!(()),
            quote!(#finds<#arguments Constants = (#(#constants,)*)>),
            &self.printer,
        );
        bounds.push(
            quote!(()),
            quote!(#implies<#arguments #({ #names },)*>),
            &self.printer,
        );
        bounds.decoys(carried, &self.printer);
        bounds.add_to(generics);
    }
}
