//! An alias has no bounds of its own, so it spells each constant in place.

use proc_macro2::{Ident, TokenStream};
use quote::{quote, quote_spanned};
use syn::visit_mut::VisitMut;
use syn::{Generics, ItemType, Result, Type, TypePath, Visibility};

use super::borrowed::{formulas_in, through_trait};
use super::places::{Carrier, Places, no_parameter};
use crate::formula::{Context, Formula, Owner, Scope};

struct Alias<'a> {
    scope: &'a Scope<'a>,
    generics: Generics,
    visibility: Visibility,
}

/// `[element; formula]`, under the formula's `bounds`.
pub fn array(element: &Type, formula: &Formula, scope: &Scope) -> TokenStream {
    let (constant, table) = (
        formula.constant(scope),
        scope.table(formula.primitive, formula.span),
    );
    quote_spanned!(formula.span=> <#constant as #table::Constant>::Array<#element>)
}

/// Whether a formula is one of the arguments of `ty` itself.
pub fn takes_formula(ty: &TypePath, scope: &Scope) -> bool {
    let mut outermost = ty.path.clone();
    for segment in &mut outermost.segments {
        if let syn::PathArguments::AngleBracketed(arguments) = &mut segment.arguments {
            arguments.args = arguments
                .args
                .iter()
                .filter(|argument| matches!(argument, syn::GenericArgument::Const(_)))
                .cloned()
                .collect();
        }
    }
    !formulas_in(&outermost, scope, |places, path| {
        places.visit_path_mut(path)
    })
    .formulas
    .is_empty()
}

impl Carrier for Alias<'_> {
    fn parameter(&mut self, formula: Formula) -> Result<Ident> {
        Err(no_parameter(&formula, "write it where the alias is used"))
    }

    fn array(&mut self, element: &Type, formula: &Formula) -> Option<TokenStream> {
        Some(array(element, &formula.self_checked(), self.scope))
    }

    fn named(&mut self, ty: &TypePath) -> Option<TokenStream> {
        let (holder, member) = takes_formula(ty, self.scope).then(|| {
            through_trait(
                &ty.clone().into(),
                ty,
                &self.generics,
                &self.visibility,
                self.scope,
            )
        })?;
        Some(quote!(<() as #holder>::#member))
    }
}

pub fn expand(item: &mut ItemType, context: &Context) {
    let scope = Scope::new(context, &item.generics, Owner::Concrete);
    let mut alias = Alias {
        scope: &scope,
        generics: item.generics.clone(),
        visibility: item.vis.clone(),
    };
    Places {
        scope: &scope,
        carrier: &mut alias,
    }
    .visit_type_mut(&mut item.ty);
    if let Some(clause) = &mut item.generics.where_clause {
        let has_none = |predicate: &&_| {
            formulas_in(*predicate, &scope, |places, node| {
                places.visit_where_predicate_mut(node)
            })
            .formulas
            .is_empty()
        };
        clause.predicates = clause.predicates.iter().filter(has_none).cloned().collect();
    }
    // `P::WIDTH` needs the bound on `P`.
    item.attrs
        .push(syn::parse_quote!(#[allow(type_alias_bounds)]));
}
