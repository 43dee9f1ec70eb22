//! An impl owns the formulas of its header, its `where` clause and its associated types and constants.
//!
//! In an inherent impl a method owns its others, so that `Bits<0>` keeps the methods that do not
//! subtract. A trait's method must match its declaration, so there the impl owns all that it can.

use proc_macro2::Ident;
use syn::visit_mut::VisitMut;
use syn::{Error, Generics, ImplItem, ImplItemFn, ItemImpl, Result};

use super::carried::Carried;
use super::places::{Carrier, Places, no_parameter};
use super::{function, summary, type_const};
use crate::formula::{Context, Formula, Owner, Scope, name_of};
use crate::tokens::mention;

pub fn expand(item: &mut ItemImpl, context: &Context) {
    let implemented = item
        .trait_
        .as_ref()
        .and_then(|(_, path, _)| Some(path.segments.last()?.ident.clone()));
    let owner = match &implemented {
        _ if item.generics.params.is_empty() => Owner::Concrete,
        Some(_) => Owner::Generic,
        None => Owner::Inherent,
    };
    let mut scope = Scope::new(context, &item.generics, owner);
    if owner == Owner::Generic {
        scope.definitions = type_const::definitions(&item.items);
    }
    scope.implemented = implemented;
    let mut carried = Carried::new(&scope);
    let needs_summary = summary::is_needed(item);
    type_const::define(item, &scope, &mut carried.bounds);
    let mut places = Places {
        scope: &scope,
        carrier: &mut carried,
    };
    item.trait_
        .iter_mut()
        .for_each(|(_, path, _)| places.visit_path_mut(path));
    places.visit_type_mut(&mut item.self_ty);
    places.visit_generics_mut(&mut item.generics);
    for member in &mut item.items {
        match member {
            ImplItem::Const(constant) => Places {
                scope: &scope,
                carrier: &mut carried,
            }
            .visit_impl_item_const_mut(constant),
            ImplItem::Type(ty) => {
                let generics = ty.generics.clone();
                let mut carrier = Member {
                    outer: &mut carried,
                    own: None,
                    generics: &generics,
                    is_closed: true,
                };
                Places {
                    scope: &scope.with(&generics),
                    carrier: &mut carrier,
                }
                .visit_impl_item_type_mut(ty);
            }
            _ => {}
        }
    }
    for member in &mut item.items {
        match member {
            ImplItem::Fn(method) if scope.implemented.is_some() => {
                trait_method(method, &scope, &mut carried)
            }
            ImplItem::Fn(method) => {
                function::carry(&mut method.sig, &mut method.block, &scope, carried.inner())
            }
            _ => {}
        }
    }
    match (&scope.implemented, carried.formulas.first()) {
        (Some(name), Some((_, formula))) if name == "Drop" => {
            let message = "`Drop` cannot have a formula, since it must be as general as its type; \
                           implement it for a field's type that takes the value as a plain const parameter, as in `Slots<T, { N + 1 }>`";
            context
                .beside
                .borrow_mut()
                .push(Error::new_spanned(&formula.source, message).into_compile_error());
            // As an inherent impl it keeps its body checked, and adds no error.
            item.trait_ = None;
        }
        _ => {}
    }
    if needs_summary {
        summary::add_to(&mut item.generics, &carried)
    } else {
        carried.add_to(&mut item.generics)
    }
}

pub fn trait_method<'a>(method: &mut ImplItemFn, outer: &Scope<'a>, carried: &mut Carried<'a>) {
    let (generics, scope) = (
        method.sig.generics.clone(),
        outer.with(&method.sig.generics),
    );
    let mut member = Member {
        outer: carried,
        own: Some(Carried::new(&scope)),
        generics: &generics,
        is_closed: false,
    };
    function::visit_signature(
        &mut Places {
            scope: &scope,
            carrier: &mut member,
        },
        &mut method.sig,
    );
    member.is_closed = true;
    Places {
        scope: &scope,
        carrier: &mut member,
    }
    .visit_block_mut(&mut method.block);
    member
        .own
        .iter()
        .for_each(|own| own.add_to(&mut method.sig.generics));
}

pub fn uses_any(formula: &Formula, generics: &Generics) -> bool {
    generics
        .params
        .iter()
        .any(|parameter| mention(&formula.source, name_of(parameter)))
}

/// A member of an impl of a trait. It owns only the formulas that name its own parameters.
struct Member<'m, 'a> {
    outer: &'m mut Carried<'a>,
    /// An associated type can gain no parameter.
    own: Option<Carried<'a>>,
    generics: &'m Generics,
    /// Whether a further parameter would be one that the trait does not declare.
    is_closed: bool,
}

impl Carrier for Member<'_, '_> {
    fn parameter(&mut self, formula: Formula) -> Result<Ident> {
        let (own, outer) = (&mut self.own, &mut *self.outer);
        if !uses_any(&formula, self.generics) {
            let taken = own.as_ref().map_or(&[][..], Carried::own);
            return Ok(outer
                .find(&formula)
                .unwrap_or_else(|| outer.add(formula, taken)));
        }
        let Some(own) = own else {
            return Err(no_parameter(
                &formula,
                "move the associated type's parameter to the trait",
            ));
        };
        match own.find(&formula) {
            Some(name) => Ok(name),
            None if self.is_closed => Err(no_parameter(
                &formula,
                "add it to this method's `where` clause, in the trait and in each impl, as in `where [(); N + 1]:`",
            )),
            None => {
                let of_impl = formula.parameters.iter().zip(formula.entries(&outer.scope));
                let of_impl =
                    of_impl.filter(|((name, _), _)| outer.scope.parameter(name).is_some());
                let entries = Vec::from_iter(of_impl.map(|(_, entry)| entry));
                outer.bounds.extend(entries);
                Ok(own.add(formula, &outer.formulas))
            }
        }
    }
}
