//! The types in a trait's declarations.
//!
//! A trait computes each constant in place, so that an impl may write `[u8; 4]` for `[u8; Self::SIZE]`.
//!
//! ```text
//! Input:  fn encode(&self) -> [u8; Self::SIZE + 1];
//! Output: fn encode(&self) -> <<X as ToConst>::Const as Constant>::Array<u8> where X: ToConst;
//! ```

use proc_macro2::{Ident, Span, TokenStream};
use quote::ToTokens;
use syn::visit_mut::VisitMut;
use syn::{GenericParam, Generics, ItemTrait, Lifetime, Result, Type, TypePath};

use super::Emitter;
use super::bounds::{Bounds, add_parameters};
use super::family::{Family, Hole, hole_name};
use super::fill::{Carrier, Filler, Parameters};
use super::generics::{Subset, take_formula_bounds};
use super::paths::Hidden;
use super::self_type::SelfRenamer;
use crate::formula::Formula;
use crate::lifetimes::name_elided;
use crate::plan::{Carried, cannot_carry};
use crate::syntax::{const_arguments, lone_self_constant, types_and_consts};
use crate::tokens::{block, renamed};

pub struct Declaration<'c, 'a> {
    pub emitter: &'c Emitter<'a>,
    /// The trait as it was written.
    pub item: &'c ItemTrait,
    /// Generics of the trait item being rewritten.
    pub generics: &'c Generics,
    /// The parameters that it gains, if it is a method.
    pub own: &'c Carried<'a>,
    /// The constants that need no bound as a length.
    pub tabled: &'c [Ident],
    /// The formulas that have been computed in place, each of which needs a bound.
    pub stated: Vec<&'a Formula>,
    pub hidden: &'c mut Hidden,
}

impl<'a> Emitter<'a> {
    /// The bounds that let each of `formulas` be computed in place.
    pub fn stating(&self, formulas: &[&Formula]) -> Bounds {
        let mut bounds = Bounds::default();
        for (index, formula) in formulas.iter().enumerate() {
            if !formulas[..index]
                .iter()
                .any(|earlier| earlier.is_same(formula))
            {
                let printer = &self.printer.at(formula.span);
                bounds.has_constant(formula, printer.number(&formula.term), None, printer);
            }
        }
        bounds
    }
}

impl Declaration<'_, '_> {
    /// The parameters of the trait and of its member, with `DenarySelf` for `Self`, and no formula.
    fn all_generics(&self) -> Generics {
        let mut all = Generics::default();
        let both = [&self.item.generics, self.generics];
        all.params.extend(
            both.iter()
                .flat_map(|generics| generics.lifetimes())
                .cloned()
                .map(GenericParam::from),
        );
        all.params
            .extend(both.into_iter().flat_map(types_and_consts).cloned());
        add_parameters(&mut all, self.own, &self.emitter.printer);
        let name = &self.item.ident;
        let (_, arguments, _) = self.item.generics.split_for_impl();
        all.params
            .push(syn::parse_quote!(DenarySelf: ?::core::marker::Sized + #name #arguments));
        let clauses = both.into_iter().flat_map(|generics| &generics.where_clause);
        all.make_where_clause()
            .predicates
            .extend(clauses.flat_map(|clause| clause.predicates.clone()));
        take_formula_bounds(&mut all, self.emitter.formulas);
        Filler::new(self.emitter, &mut Parameters(&[])).visit_generics_mut(&mut all);
        SelfRenamer.visit_generics_mut(&mut all);
        all
    }
}

impl<'a> Carrier<'a> for Declaration<'_, 'a> {
    fn parameter(&mut self, formula: &Formula) -> Result<Ident> {
        let instead = "in a trait, write it as an array's length or a type's argument, or move it to the impls";
        self.own
            .name(formula)
            .cloned()
            .ok_or_else(|| cannot_carry(formula, instead))
    }

    fn array(&mut self, element: &Type, formula: &'a Formula) -> Option<TokenStream> {
        if self.own.name(formula).is_some() {
            return None;
        }
        if !lone_self_constant(&formula.written).is_some_and(|name| self.tabled.contains(name)) {
            self.stated.push(formula);
        }
        let printer = self.emitter.printer.at(formula.span);
        Some(printer.array(element, formula, &printer.number(&formula.term)))
    }

    fn named(&mut self, ty: &TypePath) -> Option<TokenStream> {
        let emitter = self.emitter;
        let mut ty = ty.clone();
        let mut formulas = Vec::new();
        for argument in const_arguments(&mut ty.path) {
            if let Some(formula) = emitter
                .formula_at(argument)
                .filter(|formula| self.own.name(formula).is_none())
            {
                *argument = block(hole_name(formulas.len()), formula.span);
                formulas.push(formula);
            }
        }
        formulas.first()?;
        let earlier = self.stated.len();
        Filler::new(emitter, self).visit_type_path_mut(&mut ty);
        let mut body = Type::Path(ty.clone());
        let mut elided = Vec::new();
        name_elided(&mut body, || {
            let lifetime = Lifetime::new(&format!("'denary{}", elided.len()), Span::call_site());
            elided.push(lifetime.clone());
            lifetime
        });
        let body = renamed(body, "Self", "DenarySelf");
        let mut subset = Subset::new(&self.all_generics(), &body);
        let mut inner = emitter.stating(&self.stated[earlier..]).predicates;
        for predicate in &mut inner {
            SelfRenamer.visit_where_predicate_mut(predicate);
        }
        subset.predicates.extend(inner);
        let holes = Vec::from_iter(formulas.iter().map(|formula| {
            let printer = emitter.printer.at(formula.span);
            let constant = printer.constant(formula, &printer.number(&formula.term));
            Hole {
                ty: formula.ty.clone(),
                constant,
            }
        }));
        self.stated.extend(formulas);
        let arguments = renamed(subset.arguments(), "DenarySelf", "Self");
        let family = Family {
            body,
            holes,
            subset,
            arguments,
            elided,
            shape: ty.into_token_stream(),
            visibility: &self.item.vis,
        };
        Some(emitter.family(family, self.hidden))
    }
}
