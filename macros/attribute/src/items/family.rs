//! A formula as a type's argument, in a trait: `Bits<{ N + 1 }>` becomes `Const<…>::Fill<Family>`, where
//! the hidden `Family` has `type Of<const M: usize> = Bits<M>`.
//!
//! A hidden trait would serve a struct. Here its bound would be in scope when an impl is compared with
//! the trait, and would hide what the type is.

use proc_macro2::{TokenStream, TokenTree};
use quote::{format_ident, quote};
use syn::visit_mut::VisitMut;
use syn::{Generics, PathArguments, TypePath};

use super::borrowed::{Borrowed, formulas_in};
use super::places::{constants, take};
use super::trait_item::Declaration;
use crate::formula::Formula;
use crate::tokens::{self, renamed};

/// The parameters of the trait and of its member, with `DenarySelf` for `Self`, and no formula.
fn generics(declaration: &Declaration) -> Generics {
    let (item, mut all) = (declaration.item, Generics::default());
    let (name, (_, arguments, _)) = (&item.ident, item.generics.split_for_impl());
    let both = [&item.generics, &declaration.generics];
    all.params.extend(
        both.iter()
            .flat_map(|generics| generics.lifetimes())
            .cloned()
            .map(syn::GenericParam::from),
    );
    all.params.extend(
        both.iter()
            .flat_map(|generics| &generics.params)
            .filter(|parameter| !matches!(parameter, syn::GenericParam::Lifetime(_)))
            .cloned(),
    );
    for (name, formula) in declaration.carried.iter().flat_map(|carried| carried.own()) {
        let ty = formula.primitive.path(formula.span);
        all.params.push(syn::parse_quote!(const #name: #ty));
    }
    all.params
        .push(syn::parse_quote!(DenarySelf: ?::core::marker::Sized + #name #arguments));
    for predicate in both
        .iter()
        .flat_map(|generics| &generics.where_clause)
        .flat_map(|clause| &clause.predicates)
    {
        if formulas_in(predicate, declaration.scope, |places, node| {
            places.visit_where_predicate_mut(node)
        })
        .formulas
        .is_empty()
        {
            all.make_where_clause()
                .predicates
                .extend(syn::parse2::<syn::WherePredicate>(renamed(
                    predicate,
                    "Self",
                    "DenarySelf",
                )));
        }
    }
    all
}

/// `None` if `ty` has no such argument.
pub fn fill(ty: &TypePath, declaration: &mut Declaration) -> Option<TokenStream> {
    let (scope, mut ty, mut holes) = (declaration.scope, ty.clone(), Vec::<Formula>::new());
    for segment in &mut ty.path.segments {
        if let PathArguments::AngleBracketed(arguments) = &mut segment.arguments {
            for (expr, wanted) in constants(&segment.ident, arguments, scope) {
                if let Some(formula) =
                    take(expr, wanted, scope).filter(|formula| !declaration.is_carried(formula))
                {
                    let hole = format_ident!("DENARY_HOLE{}", holes.len());
                    *expr = tokens::block(quote!({ #hole }));
                    holes.push(formula);
                }
            }
        }
    }
    holes.first()?;
    let earlier = declaration.bounds.len();
    declaration.places().visit_type_path_mut(&mut ty);
    let inner_bounds = &declaration.bounds[earlier..];
    let (mut body, inner_bounds) = (
        renamed(&ty, "Self", "DenarySelf"),
        renamed(quote!(#(#inner_bounds,)*), "Self", "DenarySelf"),
    );
    let borrowed = Borrowed::new(&generics(declaration), &body);
    let (declared, arguments, marker) =
        (borrowed.declared(), borrowed.arguments(), borrowed.marker());
    let (parameters, predicates, visibility) = (
        &borrowed.parameters,
        &borrowed.predicates,
        &declaration.item.vis,
    );
    let tables = Vec::from_iter(
        holes
            .iter()
            .map(|hole| scope.table(hole.primitive, hole.span)),
    );
    let types = Vec::from_iter(holes.iter().map(|hole| hole.primitive.path(hole.span)));
    let [values, constants] = ["DENARY_HOLE", "DenaryConstant"]
        .map(|start| Vec::from_iter((0..holes.len()).map(|index| format_ident!("{start}{index}"))));
    // Each family fills one hole. It knows the values before that one, and holds the constants after it.
    for index in (0..holes.len()).rev() {
        let (name, table, value, ty) = (
            scope.context.hidden_name("Family"),
            &tables[index],
            &values[index],
            &types[index],
        );
        let (known, known_types, later, later_tables) = (
            &values[..index],
            &types[..index],
            &constants[index + 1..],
            &tables[index + 1..],
        );
        let own = quote!(#(const #known: #known_types,)* #(#later: #later_tables::Constant,)*);
        let family = quote!(#name<#arguments #(#known,)* #(#later,)*>);
        scope.context.beside.borrow_mut().extend([
            quote!(#[doc(hidden)] #visibility struct #name<#declared #own>(#marker, #(#later),*);),
            quote! {
                impl<#(#parameters,)* #own> #table::Family for #family where #(#predicates,)* #inner_bounds {
                    type Of<const #value: #ty> = #body;
                }
            },
        ]);
        let constant = &constants[index];
        body = quote!(<#constant as #table::Constant>::Fill<#family>);
    }
    declaration
        .bounds
        .extend(holes.iter().flat_map(|hole| hole.bounds(scope, None)));
    Some(tokens::map(renamed(body, "DenarySelf", "Self"), &|tree| {
        let index = constants
            .iter()
            .position(|constant| matches!(&tree, TokenTree::Ident(word) if word == constant));
        index.map_or(tree, |index| {
            proc_macro2::Group::new(proc_macro2::Delimiter::None, holes[index].constant(scope))
                .into()
        })
    }))
}
