//! A trait spells each constant in place, so that an impl may write `[u8; 4]` for `[u8; Self::SIZE]`.
//!
//! A formula that names a method's own parameter is carried by that method, as it is in each impl.

use proc_macro2::{Ident, TokenStream};
use syn::visit_mut::VisitMut;
use syn::{Generics, ItemTrait, Result, Signature, TraitItem, Type, TypePath};

use super::carried::{Carried, add_bounds};
use super::implementation::uses_any;
use super::places::{Carrier, Places, no_parameter};
use super::{alias, default_method, family, function, type_const};
use crate::formula::{Context, Formula, Owner, Scope};

pub struct Declaration<'a> {
    /// The trait as it was written.
    pub item: &'a ItemTrait,
    pub scope: &'a Scope<'a>,
    /// Those of the member at hand.
    pub generics: Generics,
    /// The parameters that a method gains. Any other member can gain none.
    pub carried: Option<Carried<'a>>,
    pub bounds: Vec<TokenStream>,
    /// The lengths that need no bound.
    tabled: &'a [String],
}

impl<'a> Declaration<'a> {
    fn new(item: &'a ItemTrait, scope: &'a Scope<'a>, generics: &Generics) -> Self {
        Self {
            item,
            scope,
            generics: generics.clone(),
            carried: None,
            bounds: Vec::new(),
            tabled: &[],
        }
    }

    pub fn is_carried(&self, formula: &Formula) -> bool {
        self.carried.is_some() && uses_any(formula, &self.generics)
    }

    pub fn places(&mut self) -> Places<'_> {
        Places {
            scope: self.scope,
            carrier: self,
        }
    }
}

impl Carrier for Declaration<'_> {
    fn parameter(&mut self, formula: Formula) -> Result<Ident> {
        match (self.is_carried(&formula), &mut self.carried) {
            (true, Some(carried)) => carried.parameter(formula),
            _ => Err(no_parameter(
                &formula,
                "in a trait, write it as an array's length or a type's argument, or move it to the impls",
            )),
        }
    }

    fn array(&mut self, element: &Type, formula: &Formula) -> Option<TokenStream> {
        (!self.is_carried(formula)).then(|| {
            if !self.tabled.contains(&formula.source.to_string()) {
                self.bounds.extend(formula.bounds(self.scope, None));
            }
            alias::array(element, formula, self.scope)
        })
    }

    fn named(&mut self, ty: &TypePath) -> Option<TokenStream> {
        family::fill(ty, self)
    }
}

/// Rewrites a method's signature, and tells whether it has a formula that it does not carry.
fn method(signature: &mut Signature, item: &ItemTrait, outer: &Scope, tabled: &[String]) -> bool {
    let scope = outer.with(&signature.generics);
    let mut declaration = Declaration::new(item, &scope, &signature.generics);
    (declaration.carried, declaration.tabled) = (Some(Carried::new(&scope)), tabled);
    function::visit_signature(&mut declaration.places(), signature);
    declaration
        .carried
        .iter()
        .for_each(|carried| carried.add_to(&mut signature.generics));
    let has_others = !declaration.bounds.is_empty();
    add_bounds(&mut signature.generics, declaration.bounds);
    has_others
}

pub fn expand(item: &mut ItemTrait, context: &Context) {
    let scope = Scope::new(context, &item.generics, Owner::Generic);
    let tabled = type_const::declare(item, &scope);
    let written = item.clone();
    let mut whole = Declaration::new(&written, &scope, &Generics::default());
    whole.places().visit_generics_mut(&mut item.generics);
    item.supertraits
        .iter_mut()
        .for_each(|bound| whole.places().visit_type_param_bound_mut(bound));
    let has_formulas = !whole.bounds.is_empty();
    for member in &mut item.items {
        match member {
            TraitItem::Const(constant) => whole.places().visit_trait_item_const_mut(constant),
            TraitItem::Type(ty) => {
                let scope = scope.with(&ty.generics);
                let mut own = Declaration::new(&written, &scope, &ty.generics);
                own.places().visit_trait_item_type_mut(ty);
                add_bounds(&mut ty.generics, own.bounds);
            }
            _ => {}
        }
    }
    add_bounds(&mut item.generics, whole.bounds);
    for member in &mut item.items {
        if let TraitItem::Fn(declared) = member {
            let original = declared.clone();
            let has_formulas = method(&mut declared.sig, &written, &scope, &tabled) || has_formulas;
            default_method::expand(
                declared,
                original,
                has_formulas,
                &item.generics,
                &written,
                &scope,
            );
        }
    }
}
