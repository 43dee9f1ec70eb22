//! A trait gains no parameter. A formula that names a method's own parameter is carried by that method,
//! as it is in each impl, and `declaration.rs` computes the others in place.

use proc_macro2::Ident;
use syn::visit_mut::VisitMut;
use syn::{Generics, ItemTrait, TraitItem};

use super::Emitter;
use super::bounds::Bounds;
use super::declaration::Declaration;
use super::default_method::DefaultMethod;
use super::fill::Filler;
use super::function::Capturer;
use super::paths::Hidden;
use crate::formula::Formula;
use crate::plan::Carried;

/// Rewrites the parts of one trait.
struct Parts<'c, 'a> {
    emitter: &'c Emitter<'a>,
    written: &'c ItemTrait,
    hidden: &'c mut Hidden,
}

impl<'a> Parts<'_, 'a> {
    /// Lets `visit` fill the places of a member, and returns the formulas that then need a bound.
    fn fill(
        &mut self,
        generics: &Generics,
        own: &Carried<'a>,
        tabled: &[Ident],
        visit: impl FnOnce(&mut Filler),
    ) -> Vec<&'a Formula> {
        let mut declaration = Declaration {
            emitter: self.emitter,
            item: self.written,
            generics,
            own,
            tabled,
            stated: Vec::new(),
            hidden: self.hidden,
        };
        visit(&mut Filler::new(self.emitter, &mut declaration));
        declaration.stated
    }

    /// For any part but a method.
    fn fill_plain(
        &mut self,
        generics: &Generics,
        visit: impl FnOnce(&mut Filler),
    ) -> Vec<&'a Formula> {
        self.fill(generics, &Carried::default(), &[], visit)
    }
}

impl Emitter<'_> {
    pub fn trait_item(&self, item: &mut ItemTrait, hidden: &mut Hidden) {
        let tabled = self.declare_type_consts(item);
        let written = &item.clone();
        let mut parts = Parts {
            emitter: self,
            written,
            hidden,
        };
        let none = &Generics::default();
        let mut stated = parts.fill_plain(none, |filler| {
            filler.visit_generics_mut(&mut item.generics);
            for bound in &mut item.supertraits {
                filler.visit_type_param_bound_mut(bound);
            }
        });
        let header_has_formulas = !stated.is_empty();
        for member in &mut item.items {
            match member {
                TraitItem::Const(constant) => {
                    stated
                        .extend(parts.fill_plain(none, |filler| {
                            filler.visit_trait_item_const_mut(constant)
                        }));
                }
                TraitItem::Type(ty) => {
                    let own = parts.fill_plain(&ty.generics.clone(), |filler| {
                        filler.visit_trait_item_type_mut(ty)
                    });
                    self.stating(&own).add_to(&mut ty.generics);
                }
                _ => {}
            }
        }
        self.stating(&stated).add_to(&mut item.generics);
        for (index, member) in item.items.iter_mut().enumerate() {
            let TraitItem::Fn(method) = member else {
                continue;
            };
            let signature = method.sig.clone();
            let own = &self.plan.methods[&index];
            let stated = parts.fill(&signature.generics, own, &tabled, |filler| {
                filler.visit_signature_mut(&mut method.sig)
            });
            Capturer(&[own]).visit_return_type_mut(&mut method.sig.output);
            Bounds::of_function().gain(&mut method.sig.generics, own, &self.printer);
            self.stating(&stated).add_to(&mut method.sig.generics);
            let default = DefaultMethod {
                index,
                item: written,
                signature,
                trait_generics: &item.generics,
                has_formulas: header_has_formulas || !stated.is_empty(),
            };
            self.default_method(method, default, parts.hidden);
        }
    }
}
