//! The generic parameters and bounds that a hidden item borrows from the item that it serves.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::visit_mut::VisitMut;
use syn::{GenericParam, Generics, Type, TypeParamBound, Visibility, WherePredicate};

use super::carried::Carried;
use super::places::Places;
use crate::formula::{Scope, name_of};
use crate::tokens::{mention, self_type};

pub struct Borrowed {
    /// With no bounds or defaults.
    pub parameters: Vec<GenericParam>,
    pub predicates: Vec<WherePredicate>,
}

/// `generics`' `where` clause, after the bounds that stand on its parameters.
pub fn predicates(generics: &Generics) -> Vec<WherePredicate> {
    let inline = generics
        .params
        .iter()
        .filter_map(|parameter| match parameter {
            GenericParam::Type(ty) if !ty.bounds.is_empty() => {
                Some((ty.ident.to_token_stream(), ty.bounds.to_token_stream()))
            }
            GenericParam::Lifetime(own) if !own.bounds.is_empty() => {
                Some((own.lifetime.to_token_stream(), own.bounds.to_token_stream()))
            }
            _ => None,
        });
    let inline = inline.filter_map(|(name, bounds)| syn::parse2(quote!(#name: #bounds)).ok());
    inline
        .chain(
            generics
                .where_clause
                .iter()
                .flat_map(|clause| clause.predicates.iter().cloned()),
        )
        .collect()
}

/// Whether it is such as `[(); N + 1]:`, which only states a formula.
pub fn only_states(predicate: &WherePredicate) -> bool {
    let is_sized = |bound: &TypeParamBound| bound.to_token_stream().to_string() == "Sized";
    matches!(predicate, WherePredicate::Type(typed) if matches!(typed.bounded_ty, Type::Array(_)) && typed.bounds.iter().all(is_sized))
}

/// The formulas in `node`, which stays as it is.
pub fn formulas_in<'a, T: Clone>(
    node: &T,
    scope: &Scope<'a>,
    visit: fn(&mut Places, &mut T),
) -> Carried<'a> {
    let mut carried = Carried::new(scope);
    visit(
        &mut Places {
            scope,
            carrier: &mut carried,
        },
        &mut node.clone(),
    );
    carried
}

impl Borrowed {
    /// The parameters that `tokens` name, with every bound on them and what those name. Any other would
    /// make the item invariant in it.
    pub fn new(generics: &Generics, tokens: &TokenStream) -> Self {
        let (mut named, mut kept, mut rest) = (tokens.clone(), Vec::new(), predicates(generics));
        rest.retain(|predicate| !mention(predicate, &self_type()));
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

/// Declares a hidden trait whose one associated type is `ty`, and gives the trait and that type's name.
///
/// Its impl is for every type, and may gain const parameters where the item that holds `ty` cannot. It
/// has the bounds on each parameter that `subject` names.
pub fn through_trait(
    ty: &Type,
    subject: &impl ToTokens,
    generics: &Generics,
    visibility: &Visibility,
    scope: &Scope,
) -> (TokenStream, proc_macro2::Ident) {
    let borrowed = Borrowed::new(generics, &subject.to_token_stream());
    let (name, member) = (
        scope.context.hidden_name("Holder"),
        scope.context.hidden_name("Field"),
    );
    let (mut ty, mut generics, mut carried) =
        (ty.clone(), borrowed.generics(), Carried::new(scope));
    let mut places = Places {
        scope,
        carrier: &mut carried,
    };
    places.visit_type_mut(&mut ty);
    places.visit_generics_mut(&mut generics);
    generics.params.push(syn::parse_quote!(DenaryAny));
    carried.add_to(&mut generics);
    let ((parameters, _, clause), declared, arguments) = (
        generics.split_for_impl(),
        borrowed.declared(),
        borrowed.arguments(),
    );
    scope.context.beside.borrow_mut().extend([
        quote!(#[doc(hidden)] #visibility trait #name<#declared> { type #member; }),
        quote!(impl #parameters #name<#arguments> for DenaryAny #clause { type #member = #ty; }),
    ]);
    (quote!(#name<#arguments>), member)
}
