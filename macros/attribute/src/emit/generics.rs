//! The generic parameters and bounds that a hidden item copies from the item that it serves.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{
    GenericParam, Generics, LifetimeParam, TraitBoundModifier, TypeParam, TypeParamBound,
    WherePredicate,
};

use crate::plan::Formulas;
use crate::syntax::{lone_type_name, name_of, predicates};
use crate::tokens::{free_names, mention, mention_self};

/// Some of an item's generics.
pub struct Subset {
    /// With no bounds or defaults.
    pub parameters: Vec<GenericParam>,
    pub predicates: Vec<WherePredicate>,
}

pub fn retain_predicates(generics: &mut Generics, keep: impl FnMut(&WherePredicate) -> bool) {
    if let Some(clause) = &mut generics.where_clause {
        clause.predicates = std::mem::take(&mut clause.predicates)
            .into_iter()
            .filter(keep)
            .collect();
    }
}

/// Removes each bound that has a formula, and returns them.
pub fn take_formula_bounds(generics: &mut Generics, formulas: &Formulas) -> Vec<WherePredicate> {
    let mut taken = Vec::new();
    for parameter in generics.type_params_mut() {
        for bound in std::mem::take(&mut parameter.bounds) {
            if formulas.within(&bound).is_empty() {
                parameter.bounds.push(bound);
            } else {
                let name = &parameter.ident;
                taken.push(syn::parse_quote!(#name: #bound));
            }
        }
    }
    retain_predicates(generics, |predicate| {
        let is_plain = formulas.within(predicate).is_empty();
        taken.extend((!is_plain).then(|| predicate.clone()));
        is_plain
    });
    taken
}

impl Subset {
    /// The parameters that `tokens` name, with every bound on them and what those name. Any other would
    /// make the item invariant in it.
    pub fn new(generics: &Generics, tokens: &TokenStream) -> Self {
        let mut named = tokens.clone();
        let mut kept = Vec::new();
        let mut rest = predicates(generics);
        rest.retain(|predicate| !mention_self(predicate));
        let used = |named: &TokenStream| {
            Vec::from_iter(
                generics
                    .params
                    .iter()
                    .filter(|parameter| mention(named, name_of(parameter))),
            )
        };
        while let Some(index) = rest.iter().position(|predicate| {
            used(&named)
                .iter()
                .any(|parameter| mention(predicate, name_of(parameter)))
        }) {
            kept.push(rest.remove(index));
            named.extend(quote!(, #(#kept),*));
        }
        let parameters = used(&named).into_iter().cloned().map(unbounded).collect();
        Self {
            parameters,
            predicates: kept,
        }
    }

    /// A struct infers `T: 'a` from a field such as `View<'a, T>`, and an impl does not. So this adds
    /// that bound for each such pair in `ty`.
    pub fn assume_outlives(&mut self, ty: impl ToTokens) {
        let names = free_names(ty);
        let named = || {
            self.parameters
                .iter()
                .filter(|parameter| names.contains(name_of(parameter)))
        };
        for pair in named().flat_map(|first| named().map(move |second| (first, second))) {
            if let (
                GenericParam::Type(TypeParam { ident, .. }),
                GenericParam::Lifetime(LifetimeParam { lifetime, .. }),
            ) = pair
            {
                self.predicates.push(syn::parse_quote!(#ident: #lifetime));
            }
        }
    }

    pub fn has_lifetimes(&self) -> bool {
        self.parameters
            .iter()
            .any(|parameter| matches!(parameter, GenericParam::Lifetime(_)))
    }

    pub fn arguments(&self) -> TokenStream {
        let arguments = self.parameters.iter().map(|parameter| match parameter {
            GenericParam::Lifetime(own) => own.lifetime.to_token_stream(),
            GenericParam::Type(ty) => ty.ident.to_token_stream(),
            GenericParam::Const(syn::ConstParam { ident, .. }) => quote!({ #ident }),
        });
        quote!(#(#arguments,)*)
    }

    /// The parameters of a trait or a struct that asks nothing of them.
    pub fn declared(&self) -> TokenStream {
        let declared = self.parameters.iter().map(|parameter| match parameter {
            GenericParam::Type(ty) => quote!(#ty: ?::core::marker::Sized),
            other => other.to_token_stream(),
        });
        quote!(#(#declared,)*)
    }

    /// A type that uses each parameter.
    pub fn marker(&self) -> TokenStream {
        let uses = self
            .parameters
            .iter()
            .filter_map(|parameter| match parameter {
                GenericParam::Lifetime(LifetimeParam { lifetime, .. }) => {
                    Some(quote!(&#lifetime ()))
                }
                GenericParam::Type(TypeParam { ident, .. }) => Some(quote!(*const #ident)),
                GenericParam::Const(_) => None,
            });
        quote!(::core::marker::PhantomData<(#(#uses,)*)>)
    }

    pub fn generics(&self) -> Generics {
        let mut generics = Generics {
            params: self.parameters.iter().cloned().collect(),
            ..Generics::default()
        };
        generics
            .make_where_clause()
            .predicates
            .extend(self.predicates.iter().cloned());
        generics
    }
}

/// The parameters of `generics`, with no defaults and no bounds but `?Sized`, and those other bounds.
pub fn split_bounds(generics: &Generics) -> (Generics, Vec<WherePredicate>) {
    let is_relaxed = |bound: &TypeParamBound| matches!(bound, TypeParamBound::Trait(bound) if matches!(bound.modifier, TraitBoundModifier::Maybe(_)));
    let mut parameters = Generics {
        params: generics.params.iter().cloned().map(unbounded).collect(),
        ..Generics::default()
    };
    let mut bounds = predicates(generics);
    for predicate in &mut bounds {
        let WherePredicate::Type(typed) = predicate else {
            continue;
        };
        let (relaxed, others): (Vec<_>, Vec<_>) = std::mem::take(&mut typed.bounds)
            .into_iter()
            .partition(is_relaxed);
        typed.bounds.extend(others);
        let name = lone_type_name(&typed.bounded_ty);
        if let Some(parameter) = parameters
            .type_params_mut()
            .find(|parameter| Some(&parameter.ident) == name)
        {
            parameter.bounds.extend(relaxed);
        }
    }
    (parameters, bounds)
}

fn unbounded(mut parameter: GenericParam) -> GenericParam {
    match &mut parameter {
        GenericParam::Lifetime(lifetime) => lifetime.bounds.clear(),
        GenericParam::Type(ty) => {
            ty.bounds.clear();
            ty.default = None;
        }
        GenericParam::Const(constant) => constant.default = None,
    }
    parameter
}
