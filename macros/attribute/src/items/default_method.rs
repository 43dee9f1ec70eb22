//! A trait's default body needs its formulas as const parameters, which the trait cannot gain.
//!
//! So the body moves to a hidden trait, whose one impl has them, and the method calls that. It is no
//! subtrait: the method's bound would then hide the constants of an impl that overrides it.

use quote::{ToTokens, format_ident, quote};
use syn::ext::IdentExt;
use syn::visit_mut::VisitMut;
use syn::{FnArg, GenericParam, Generics, ImplItemFn, ItemTrait, TraitItemFn, Visibility};

use super::borrowed::{self, Borrowed};
use super::carried::{Carried, add_bounds};
use super::places::Places;
use super::{conditions, implementation};
use crate::formula::{Scope, name_of};
use crate::tokens::renamed;

/// `declared` has its signature rewritten, and `generics` are the trait's, likewise. The others are as
/// they were written.
pub fn expand(
    declared: &mut TraitItemFn,
    original: TraitItemFn,
    has_formulas: bool,
    generics: &Generics,
    item: &ItemTrait,
    scope: &Scope,
) {
    let Some(block) = original.default else {
        return;
    };
    let is_lint = |attribute: &syn::Attribute| {
        ["allow", "inline", "track_caller"]
            .iter()
            .any(|name| attribute.path().is_ident(name))
    };
    let attrs = original
        .attrs
        .iter()
        .filter(|attribute| is_lint(attribute))
        .cloned()
        .collect();
    let mut moved = ImplItemFn {
        attrs,
        vis: Visibility::Inherited,
        defaultness: None,
        sig: original.sig,
        block,
    };
    let (mut for_impl, mut carried) = (item.generics.clone(), Carried::new(scope));
    Places {
        scope,
        carrier: &mut carried,
    }
    .visit_generics_mut(&mut for_impl);
    implementation::trait_method(&mut moved, scope, &mut carried);
    if !has_formulas && carried.formulas.is_empty() {
        declared.default = Some(moved.block);
        return;
    }

    let (name, visibility, conditions) = (&item.ident, &item.vis, conditions(&declared.attrs));
    let (helper, method) = (
        scope.context.hidden_name("Default"),
        format_ident!("__{}", declared.sig.ident.unraw().to_string()),
    );
    let mut inputs = Vec::new();
    for (index, input) in declared.sig.inputs.iter_mut().enumerate() {
        inputs.push(match input {
            FnArg::Receiver(receiver) => {
                receiver.mutability = receiver.mutability.filter(|_| receiver.reference.is_some());
                receiver.self_token.to_token_stream()
            }
            FnArg::Typed(typed) => {
                let plain = crate::formula::plain_name(&typed.pat)
                    .cloned()
                    .unwrap_or_else(|| format_ident!("argument{index}"));
                *typed.pat = syn::parse_quote!(#plain);
                plain.into_token_stream()
            }
        });
    }
    let mut signature = declared.sig.clone();
    (signature.ident, moved.sig.ident) = (method.clone(), method.clone());
    let (_, arguments, _) = item.generics.split_for_impl();
    let declared_generics = Borrowed::new(&item.generics, &arguments.to_token_stream()).declared();
    add_bounds(&mut signature.generics, [quote!(Self: #name #arguments)]);
    signature
        .generics
        .make_where_clause()
        .predicates
        .extend(borrowed::predicates(generics));
    for_impl
        .params
        .push(syn::parse_quote!(DenarySelf: ?::core::marker::Sized + #name #arguments));
    carried.add_to(&mut for_impl);
    let (parameters, _, impl_clause) = for_impl.split_for_impl();
    scope.context.beside.borrow_mut().extend([
        quote!(#conditions #[doc(hidden)] #visibility trait #helper<#declared_generics> { #signature; }),
        renamed(quote!(#conditions impl #parameters #helper #arguments for Self #impl_clause { #moved }), "Self", "DenarySelf"),
]);

    let passed = signature
        .generics
        .params
        .iter()
        .filter(|parameter| !matches!(parameter, GenericParam::Lifetime(_)))
        .map(name_of);
    let waited = signature.asyncness.map(|_| quote!(.await));
    let (call, safety) = (
        quote!(<Self as #helper #arguments>::#method::<#(#passed),*>(#(#inputs),*) #waited),
        signature.unsafety,
    );
    declared.default = syn::parse2(if safety.is_some() {
        quote!({ unsafe { #call } })
    } else {
        quote!({ #call })
    })
    .ok();
    add_bounds(
        &mut declared.sig.generics,
        [quote!(Self: #helper #arguments)],
    );
}
