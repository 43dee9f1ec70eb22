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

use quote::{ToTokens, format_ident, quote};
use syn::ext::IdentExt;
use syn::visit_mut::VisitMut;
use syn::{Generics, ImplItemFn, ItemTrait, Signature, TraitItemFn, Visibility};

use super::bounds::gain;
use super::fill::{Filler, Parameters};
use super::forward::{forward, kept_attributes};
use super::function::Function;
use super::generics::Subset;
use super::paths::Hidden;
use super::{Emitter, conditions};
use crate::syntax::predicates;
use crate::tokens::renamed;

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
        let hidden_name = &moved.sig.ident;
        declared.default = Some(forward(
            &mut declared.sig,
            quote!(<Self as #helper #arguments>::#hidden_name),
            |_| true,
        ));

        let mut signature = declared.sig.clone();
        signature.ident = hidden_name.clone();
        let clause = &mut signature.generics.make_where_clause().predicates;
        clause.push(syn::parse_quote!(Self: #name #arguments));
        clause.extend(predicates(method.trait_generics));
        let mut for_impl = item.generics.clone();
        Filler::new(self, &mut Parameters(&[outer])).visit_generics_mut(&mut for_impl);
        for_impl
            .params
            .push(syn::parse_quote!(DenarySelf: ?::core::marker::Sized + #name #arguments));
        gain(&mut for_impl, outer, &self.printer);

        let visibility = &item.vis;
        let conditions = conditions(&declared.attrs);
        let declared_generics =
            Subset::new(&item.generics, &arguments.to_token_stream()).declared();
        let (parameters, _, clause) = for_impl.split_for_impl();
        hidden.items.extend([
            quote!(#conditions #[doc(hidden)] #visibility trait #helper<#declared_generics> { #signature; }),
            renamed(quote!(#conditions impl #parameters #helper #arguments for Self #clause { #moved }), "Self", "DenarySelf"),
        ]);
        let clause = declared.sig.generics.make_where_clause();
        clause
            .predicates
            .push(syn::parse_quote!(Self: #helper #arguments));
    }
}
