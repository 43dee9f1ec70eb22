//! The generic parameters and bounds that a hidden item copies from the item that it serves.

use crate::syntax::predicates;
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{
    GenericParam, Generics, PredicateLifetime, PredicateType, Type, TypeParamBound, TypePath,
    WherePredicate,
};

use crate::plan::Formulas;
use crate::syntax::name_of;
use crate::tokens::{mention, mention_self};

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

/// Whether it is such as `[(); N + 1]:`, which only states a formula.
pub fn only_states(predicate: &WherePredicate) -> bool {
    let is_sized = |bound: &TypeParamBound| bound.to_token_stream().to_string() == "Sized";
    matches!(predicate, WherePredicate::Type(typed) if matches!(typed.bounded_ty, Type::Array(_)) && typed.bounds.iter().all(is_sized))
}

impl Subset {
    /// The parameters that `tokens` name, with every bound on them and what those name. Any other would
    /// make the item invariant in it.
    pub fn new(generics: &Generics, tokens: &TokenStream) -> Self {
        let (mut named, mut kept, mut rest) = (tokens.clone(), Vec::new(), predicates(generics));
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
        let mut parameters = Vec::from_iter(used(&named).into_iter().cloned());
        for parameter in &mut parameters {
            match parameter {
                GenericParam::Lifetime(lifetime) => lifetime.bounds.clear(),
                GenericParam::Type(ty) => (ty.bounds, ty.default) = Default::default(),
                GenericParam::Const(constant) => constant.default = None,
            }
        }
        // A struct infers `T: 'a` from a field such as `View<'a, T>`, and an impl does not.
        for lifetime in generics
            .lifetimes()
            .map(|own| &own.lifetime)
            .filter(|lifetime| mention(tokens, &lifetime.ident))
        {
            let types = generics
                .type_params()
                .map(|ty| &ty.ident)
                .filter(|name| mention(tokens, name));
            kept.extend(
                types.map(|name| -> WherePredicate { syn::parse_quote!(#name: #lifetime) }),
            );
        }
        Self {
            parameters,
            predicates: kept,
        }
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
                GenericParam::Lifetime(syn::LifetimeParam { lifetime, .. }) => {
                    Some(quote!(&#lifetime ()))
                }
                GenericParam::Type(syn::TypeParam { ident, .. }) => Some(quote!(*const #ident)),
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
