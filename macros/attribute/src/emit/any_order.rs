//! Lets a method in an impl list its `where` clause in another order than its trait does.
//!
//! The two must have the same const parameters, in one order, and the impl cannot see the trait's. So the
//! method ties none to a formula that is only in its `where` clause. Its body moves to a hidden impl, which
//! infers them anew.
//!
//! ```text
//! Input:  fn f<const N: usize>() where [(); N * 2]:, [(); N + 1]: { BODY }
//! Output: fn f<const N: usize, const A: usize, const B: usize>() where Self: Body<N> { Self::__f() }
//!         impl<const N: usize, const A: usize, const B: usize> Body<N> for Type where … { fn __f() { BODY } }
//! ```

use proc_macro2::Ident;
use quote::{format_ident, quote};
use syn::ext::IdentExt;
use syn::{Generics, ImplItem, ImplItemFn, ItemImpl, Signature, WherePredicate, parse_quote};

use super::forward::{forward, kept_attributes};
use super::generics::split_bounds;
use super::paths::Hidden;
use super::{Emitter, conditions};
use crate::collect::Part;
use crate::plan::Gained;
use crate::syntax::{name_of, types_and_consts};
use crate::tokens::{free_names, mention};

impl<'a> Emitter<'a> {
    /// The parameters that the method `member` gains for its `where` clause alone.
    fn only_in_clause(&self, member: usize) -> Vec<&'a Gained<'a>> {
        let places = self.formulas.of_member(Some(member));
        let in_signature =
            places.filter(|&index| self.formulas.places[index].part == Part::Signature);
        let written = Vec::from_iter(in_signature.filter_map(|index| self.formulas.at(index)));
        let own = self.plan.methods[&member].own().iter();
        own.filter(|gained| {
            gained.is_enabled
                && !written
                    .iter()
                    .any(|formula| formula.is_like(gained.formula))
        })
        .collect()
    }

    /// `item` is an impl that has been rewritten.
    pub fn allow_any_order(&self, item: &mut ItemImpl, hidden: &mut Hidden) {
        let mut members = std::mem::take(&mut item.items);
        for (index, member) in members.iter_mut().enumerate() {
            let ImplItem::Fn(method) = member else {
                continue;
            };
            let loose = self.only_in_clause(index);
            // A hidden trait would hide the auto traits of an opaque result.
            let is_opaque = method.sig.asyncness.is_some()
                || free_names(&method.sig.output)
                    .iter()
                    .any(|word| word == "impl");
            if loose.len() > 1 && !is_opaque {
                self.move_body(method, &loose, item, hidden);
            }
        }
        item.items = members;
    }

    fn move_body(
        &self,
        method: &mut ImplItemFn,
        loose: &[&Gained],
        header: &ItemImpl,
        hidden: &mut Hidden,
    ) {
        let Some((_, implemented, _)) = &header.trait_ else {
            return;
        };
        let is_loose = |name: &Ident| loose.iter().any(|gained| gained.name == *name);
        let (own, bounds) = split_bounds(&method.sig.generics);
        let has_lifetime = |bound: &WherePredicate| {
            own.lifetimes()
                .any(|own| mention(bound, &own.lifetime.ident))
        };
        let is_tied = |bound: &WherePredicate| free_names(bound).iter().any(is_loose);
        let (of_method, others): (Vec<_>, Vec<_>) = bounds.into_iter().partition(has_lifetime);
        let (tied, untied): (Vec<_>, Vec<_>) = others.into_iter().partition(is_tied);
        let stated = self
            .stating(&Vec::from_iter(loose.iter().map(|gained| gained.formula)))
            .predicates;

        let mut trait_generics = header.generics.clone();
        trait_generics.params.extend(
            types_and_consts(&own)
                .filter(|parameter| !is_loose(name_of(parameter)))
                .cloned(),
        );
        trait_generics
            .make_where_clause()
            .predicates
            .extend(untied.clone());
        let mut impl_generics = trait_generics.clone();
        impl_generics.params.extend(
            types_and_consts(&own)
                .filter(|parameter| is_loose(name_of(parameter)))
                .cloned(),
        );
        impl_generics.make_where_clause().predicates.extend(tied);
        trait_generics
            .make_where_clause()
            .predicates
            .extend(stated.clone());

        let lifetimes = own.lifetimes();
        let mut generics: Generics = parse_quote!(<#(#lifetimes),*>);
        generics
            .make_where_clause()
            .predicates
            .extend(of_method.clone());
        let name = format_ident!("__{}", method.sig.ident.unraw().to_string());
        let moved = Signature {
            ident: name.clone(),
            generics: generics.clone(),
            ..method.sig.clone()
        };
        let helper = hidden.name("Body");
        let (trait_parameters, arguments, trait_clause) = trait_generics.split_for_impl();
        let call = forward(
            &mut method.sig,
            quote!(<Self as #helper #arguments>::#name),
            &Generics::default(),
        );
        let body = std::mem::replace(&mut method.block, call);
        let declared = Signature {
            ident: name,
            generics,
            ..method.sig.clone()
        };

        let conditions = conditions(&method.attrs);
        let attributes = kept_attributes(&method.attrs);
        let self_type = &header.self_ty;
        let (parameters, _, clause) = impl_generics.split_for_impl();
        hidden.items.extend([
            quote!(#conditions pub trait #helper #trait_parameters: #implemented #trait_clause { #declared; }),
            quote!(#conditions impl #parameters #helper #arguments for #self_type #clause { #(#attributes)* #moved #body }),
        ]);
        method.sig.generics = own;
        let clause = &mut method.sig.generics.make_where_clause().predicates;
        clause.extend([of_method, untied, stated].concat());
        clause.push(parse_quote!(Self: #helper #arguments));
    }
}
