//! Keeps a trait with a default method usable as `dyn Trait`, which no method's bound on `Self` allows.
//!
//! ```text
//! Input:  fn pad(&self) where Self: Default<N> { self.__pad() }
//! Output: fn pad(&self) where (): Bridge<N> { <() as Bridge<N>>::__pad(self) }
//!         impl<const N: usize, const C: usize> Bridge<N> for () where … {
//!             fn __pad<S: ?Sized + Wire<N>>(this: &S) { this.__pad() }
//!         }
//! ```

use proc_macro2::{Ident, Span};
use quote::quote;
use syn::visit_mut::VisitMut;
use syn::{
    Generics, ItemTrait, Lifetime, LifetimeParam, ReturnType, Signature, TraitItem, TraitItemFn,
    parse_quote,
};

use super::conditions;
use super::forward::{forward, kept_attributes};
use super::paths::Hidden;
use super::self_type::SelfRenamer;
use crate::lifetimes::name_elided;
use crate::syntax::{predicates, types_and_consts};
use crate::tokens::{Code, free_names, mention_self};

pub struct Bridge<'b> {
    pub item: &'b ItemTrait,
    /// The hidden trait that has the body, its parameters, and its method.
    pub helper: Ident,
    pub helper_generics: Generics,
    pub signature: Signature,
    /// The generics of that trait's impl, but for `Self`.
    pub impl_generics: Generics,
}

/// Whether the method may be called on a trait object, and no bound of the hidden impl names `Self`.
pub fn may_be_dyn(item: &ItemTrait, signature: &Signature, impl_generics: &Generics) -> bool {
    let Signature {
        inputs,
        output,
        generics,
        ..
    } = signature;
    let bounds = predicates(impl_generics);
    signature
        .receiver()
        .is_some_and(|receiver| !Code::new(&receiver.ty).is_word("Self"))
        && signature.asyncness.is_none()
        && types_and_consts(generics).next().is_none()
        && free_names(quote!(#inputs #output))
            .iter()
            .all(|word| word != "impl")
        && !item
            .items
            .iter()
            .any(|member| matches!(member, TraitItem::Const(_)))
        && !mention_self(quote!(#(#bounds)*))
}

/// Makes the receiver an ordinary argument. The result's elided lifetimes were the receiver's.
fn without_receiver(signature: &mut Signature) {
    let Some(mut ty) = signature.receiver().map(|receiver| (*receiver.ty).clone()) else {
        return;
    };
    let mut lifetime = signature
        .receiver()
        .and_then(|receiver| receiver.lifetime())
        .filter(|own| own.ident != "_")
        .cloned();
    name_elided(&mut ty, || {
        let named = lifetime
            .insert(Lifetime::new("'denary_self", Span::call_site()))
            .clone();
        signature
            .generics
            .params
            .insert(0, LifetimeParam::new(named.clone()).into());
        named
    });
    if let (Some(lifetime), ReturnType::Type(_, output)) = (lifetime, &mut signature.output) {
        name_elided(output, || lifetime.clone());
    }
    signature.inputs[0] = parse_quote!(denary_self: #ty);
}

impl Bridge<'_> {
    /// Makes `declared` call the hidden method through a bridge.
    pub fn add_to(self, declared: &mut TraitItemFn, hidden: &mut Hidden) {
        let Self {
            item,
            helper,
            helper_generics,
            mut signature,
            impl_generics,
        } = self;
        let bridge = hidden.name("Bridge");
        let name = signature.ident.clone();
        let (_, arguments, _) = item.generics.split_for_impl();
        without_receiver(&mut signature);
        SelfRenamer.visit_signature_mut(&mut signature);
        signature
            .generics
            .params
            .push(parse_quote!(DenarySelf: ?::core::marker::Sized));
        let none = &Generics::default();
        let body = forward(
            &mut signature,
            quote!(<DenarySelf as #helper #arguments>::#name),
            none,
        );

        let visibility = &item.vis;
        let conditions = conditions(&declared.attrs);
        let attributes = kept_attributes(&declared.attrs);
        let (parameters, _, clause) = impl_generics.split_for_impl();
        hidden.items.extend([
            quote!(#conditions #[doc(hidden)] #visibility trait #bridge #helper_generics { #signature; }),
            quote!(#conditions impl #parameters #bridge #arguments for () #clause { #(#attributes)* #signature #body }),
        ]);
        declared.default = Some(forward(
            &mut declared.sig,
            quote!(<() as #bridge #arguments>::#name),
            none,
        ));
        let clause = declared.sig.generics.make_where_clause();
        clause.predicates.push(parse_quote!((): #bridge #arguments));
    }
}
