//! Shares the formulas of an impl or a trait between the item and its methods.
//!
//! An impl owns the formulas of its header, its `where` clause and its associated types and constants.
//! In an inherent impl a method owns its others, so that `Bits<0>` keeps the methods that do not
//! subtract. A trait's method must match its declaration, so it owns only the formulas that name its
//! own parameters.

use syn::{Generics, ImplItem, ItemImpl, ItemTrait, TraitItem};

use super::{Carried, Formulas, Plan, cannot_carry};
use crate::collect::{Part, Place, places_in};
use crate::formula::Formula;
use crate::syntax::mention_any;

impl<'a> Plan<'a> {
    fn associated_item(&mut self, member: usize, generics: &Generics, formulas: &Formulas<'a>) {
        for index in formulas.of_member(Some(member)) {
            // A method that has the formula too must not gain a parameter for it in one configuration only.
            let is_needed =
                |formula: &&Formula| formulas.enabled().any(|other| other.is_like(formula));
            let Some(formula) = formulas.written_at(index).filter(is_needed) else {
                continue;
            };
            if mention_any(&formula.meaning, generics) {
                let instead = "move the associated type's parameter to the trait";
                self.refusals.insert(index, cannot_carry(formula, instead));
            } else {
                self.item.carry(formula, true, &formulas.names, &[]);
            }
        }
    }

    /// Plans a method that a trait declares, and returns `outer` with what the impl gains for it.
    fn trait_method(
        &mut self,
        member: usize,
        generics: &Generics,
        mut outer: Carried<'a>,
        formulas: &Formulas<'a>,
    ) -> Carried<'a> {
        let mut own = Carried::default();
        for index in formulas.of_member(Some(member)) {
            let Some(formula) = formulas.written_at(index) else {
                continue;
            };
            let Place {
                is_enabled, part, ..
            } = formulas.places[index];
            if !mention_any(&formula.meaning, generics) {
                if is_enabled {
                    outer.carry(formula, true, &formulas.names, own.own());
                }
            } else if part == Part::Body && own.name(formula).is_none() {
                let instead = &format!(
                    "add `[(); {}]:` to this method's `where` clause, in the trait and in each impl",
                    formula.text()
                );
                self.refusals.insert(index, cannot_carry(formula, instead));
            } else {
                let parameters = formula
                    .parameters
                    .iter()
                    .map(|(name, primitive)| (name, *primitive));
                outer.tabled.extend(
                    parameters.filter(|(name, _)| is_enabled && !mention_any(name, generics)),
                );
                own.carry(formula, is_enabled, &formulas.names, outer.own());
            }
        }
        self.methods.insert(member, own);
        outer
    }
}

pub fn of_impl<'a>(item: &ItemImpl, header: Carried<'a>, formulas: &Formulas<'a>) -> Plan<'a> {
    let mut plan = Plan {
        item: header,
        ..Plan::default()
    };
    for (index, member) in item.items.iter().enumerate() {
        match member {
            ImplItem::Const(constant) => plan.associated_item(index, &constant.generics, formulas),
            ImplItem::Type(ty) => plan.associated_item(index, &ty.generics, formulas),
            _ => {}
        }
    }
    for (index, member) in item.items.iter().enumerate() {
        let ImplItem::Fn(method) = member else {
            continue;
        };
        if item.trait_.is_some() {
            let outer = std::mem::take(&mut plan.item);
            plan.item = plan.trait_method(index, &method.sig.generics, outer, formulas);
        } else {
            let own = formulas.carry(plan.item.inner(), formulas.of_member(Some(index)));
            plan.methods.insert(index, own);
        }
    }
    plan
}

pub fn of_trait<'a>(item: &ItemTrait, formulas: &Formulas<'a>) -> Plan<'a> {
    let generics = &item.generics;
    let clause = &generics.where_clause;
    let header = formulas.carry_enabled(places_in(quote::quote!(#generics #clause)));
    let mut plan = Plan::default();
    for (index, member) in item.items.iter().enumerate() {
        if let TraitItem::Fn(method) = member {
            let outer = plan.trait_method(index, &method.sig.generics, header.clone(), formulas);
            plan.defaults.insert(index, outer);
        }
    }
    plan
}
