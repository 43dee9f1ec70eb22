//! A trait's default body needs its formulas as const parameters, which the trait cannot gain.
//!
//! So the body moves to a hidden trait, whose one impl has them, and the method calls that. It is no
//! subtrait: the method's bound would then hide the constants of an impl that overrides it.
//!
//! ```text
//! Input:  trait Wire<const N: usize> { fn pad(&self) { BODY } }
//! Output: trait Wire<const N: usize> { fn pad(&self) where Self: Default<N> { self.__pad() } }
//!         impl<const N: usize, const C: usize, S: Wire<N>> Default<N> for S where … { fn __pad(&self) { BODY } }
//! ```

use quote::{format_ident, quote};
use syn::ext::IdentExt;
use syn::visit_mut::VisitMut;
use syn::{Generics, ImplItemFn, ItemTrait, Signature, TraitItemFn, Visibility, parse_quote};

use super::bounds::gain;
use super::bridge::{Bridge, may_be_dyn};
use super::fill::{Filler, Parameters};
use super::forward::{forward, kept_attributes};
use super::function::Function;
use super::generics::split_bounds;
use super::paths::Hidden;
use super::self_type::SelfRenamer;
use super::{Emitter, conditions};

pub struct DefaultMethod<'d> {
    /// The method's index among the members.
    pub index: usize,
    /// The trait and the method's signature, as they were written.
    pub item: &'d ItemTrait,
    pub signature: Signature,
    /// The trait's generics, rewritten.
    pub trait_generics: &'d Generics,
    /// Whether its signature or the trait has a formula, which the body may pass on.
    pub has_formulas: bool,
}

impl Emitter<'_> {
    /// `declared` has its signature rewritten already.
    pub fn default_method(
        &self,
        declared: &mut TraitItemFn,
        method: DefaultMethod,
        hidden: &mut Hidden,
    ) {
        let Some(block) = declared.default.take() else {
            return;
        };
        let DefaultMethod { index, item, .. } = method;
        let outer = &self.plan.defaults[&index];
        let mut moved = ImplItemFn {
            attrs: kept_attributes(&declared.attrs),
            vis: Visibility::Inherited,
            defaultness: None,
            sig: method.signature,
            block,
        };
        let function = Function {
            signature: &mut moved.sig,
            body: &mut moved.block,
            member: Some(index),
            own: &self.plan.methods[&index],
            outer,
        };
        self.function(
            function,
            self.formulas.of_member(None).collect(),
            Vec::new(),
        );
        if !method.has_formulas && outer.own().is_empty() {
            declared.default = Some(moved.block);
            return;
        }

        let name = &item.ident;
        let helper = hidden.name("Default");
        let (_, arguments, _) = item.generics.split_for_impl();
        moved.sig.ident = format_ident!("__{}", declared.sig.ident.unraw().to_string());
        let hidden_name = moved.sig.ident.clone();
        let passed = declared.sig.generics.clone();
        declared.default = Some(forward(
            &mut declared.sig,
            quote!(<Self as #helper #arguments>::#hidden_name),
            &passed,
        ));

        let (helper_generics, trait_bounds) = split_bounds(method.trait_generics);
        let mut signature = Signature {
            ident: hidden_name,
            ..declared.sig.clone()
        };
        let clause = &mut signature.generics.make_where_clause().predicates;
        clause.push(parse_quote!(Self: #name #arguments));
        clause.extend(trait_bounds);
        let mut impl_generics = item.generics.clone();
        Filler::new(self, &mut Parameters(&[outer])).visit_generics_mut(&mut impl_generics);
        gain(&mut impl_generics, outer, &self.printer);

        let visibility = &item.vis;
        let conditions = conditions(&declared.attrs);
        let mut for_self = impl_generics.clone();
        for_self
            .params
            .push(parse_quote!(DenarySelf: ?::core::marker::Sized + #name #arguments));
        SelfRenamer.visit_generics_mut(&mut for_self);
        SelfRenamer.visit_impl_item_fn_mut(&mut moved);
        let (parameters, _, clause) = for_self.split_for_impl();
        hidden.items.extend([
            quote!(#conditions #[doc(hidden)] #visibility trait #helper #helper_generics { #signature; }),
            quote!(#conditions impl #parameters #helper #arguments for DenarySelf #clause { #moved }),
        ]);
        if may_be_dyn(item, &declared.sig, &impl_generics) {
            let bridge = Bridge {
                item,
                helper,
                helper_generics,
                impl_generics,
                signature,
            };
            bridge.add_to(declared, hidden);
        } else {
            let clause = declared.sig.generics.make_where_clause();
            clause
                .predicates
                .push(parse_quote!(Self: #helper #arguments));
        }
    }
}
