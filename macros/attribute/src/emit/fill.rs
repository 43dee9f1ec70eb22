//! Replaces the marker at each place with what the item has for that formula.

use proc_macro2::{Ident, TokenStream};
use quote::ToTokens;
use syn::visit_mut::{self, VisitMut};
use syn::{Error, Expr, Item, Macro, Result, Type, TypePath};

use super::Emitter;
use crate::collect::{Position, place_at, places_in};
use crate::formula::Formula;
use crate::plan::{Carried, cannot_carry};
use crate::syntax::edit_arguments;
use crate::tokens::block;

/// How one kind of item names the value of a formula.
pub trait Carrier<'a> {
    /// The const parameter that has the value of `formula`.
    fn parameter(&mut self, formula: &'a Formula) -> Result<Ident>;

    /// Another type for `[element; formula]`, if no parameter carries the formula.
    fn array(&mut self, _element: &Type, _formula: &'a Formula) -> Option<TokenStream> {
        None
    }

    /// Another type for a named one, if no parameter carries the formulas among its arguments.
    fn named(&mut self, _ty: &TypePath) -> Option<TokenStream> {
        None
    }
}

/// The const parameters that are in scope: a method's, and then its impl's.
pub struct Parameters<'c, 'a>(pub &'c [&'c Carried<'a>]);

impl<'a> Carrier<'a> for Parameters<'_, 'a> {
    fn parameter(&mut self, formula: &'a Formula) -> Result<Ident> {
        let name = self.0.iter().find_map(|carried| carried.name(formula));
        name.cloned()
            .ok_or_else(|| cannot_carry(formula, "move it to a function or an impl"))
    }
}

pub struct Filler<'c, 'a> {
    emitter: &'c Emitter<'a>,
    carrier: &'c mut dyn Carrier<'a>,
}

/// A block that reports `error`, and that the compiler says no more about.
pub fn report(error: &Error) -> Expr {
    block(error.to_compile_error(), proc_macro2::Span::call_site())
}

impl<'c, 'a> Filler<'c, 'a> {
    pub fn new(emitter: &'c Emitter<'a>, carrier: &'c mut dyn Carrier<'a>) -> Self {
        Self { emitter, carrier }
    }

    /// What goes at the place `index`.
    pub fn value(&mut self, index: usize) -> Result<Expr> {
        let formulas = self.emitter.formulas;
        if formulas.is_left(index) {
            return Ok(formulas.places[index].written.clone());
        }
        if let Some(error) = self.emitter.plan.refusals.get(&index) {
            return Err(error.clone());
        }
        let formula = formulas.readings[index].as_ref().map_err(Error::clone)?;
        if matches!(formulas.places[index].position, Position::Requirement) {
            return Ok(block(quote::quote!(true), formula.span));
        }
        let value = match formula.lone() {
            Some(name) => name.to_token_stream(),
            None if !formula.is_generic => formula.meaning.to_token_stream(),
            None => {
                let mut name = self.carrier.parameter(formula)?;
                name.set_span(formula.span);
                name.into_token_stream()
            }
        };
        Ok(block(value, formula.span))
    }
}

impl VisitMut for Filler<'_, '_> {
    fn visit_type_mut(&mut self, ty: &mut Type) {
        let other = match ty {
            Type::Array(array) => {
                self.visit_type_mut(&mut array.elem);
                let formula = self.emitter.formula_at(&array.len);
                let other = formula.and_then(|formula| self.carrier.array(&array.elem, formula));
                if other.is_none() {
                    self.visit_expr_mut(&mut array.len);
                }
                other
            }
            Type::Path(path) => {
                let other = self.carrier.named(path);
                if other.is_none() {
                    self.visit_type_path_mut(path);
                }
                other
            }
            _ => return visit_mut::visit_type_mut(self, ty),
        };
        if let Some(other) = other {
            *ty = Type::Verbatim(other);
        }
    }

    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        match place_at(expr) {
            Some(index) => *expr = self.value(index).unwrap_or_else(|error| report(&error)),
            None => visit_mut::visit_expr_mut(self, expr),
        }
    }

    fn visit_macro_mut(&mut self, call: &mut Macro) {
        if !places_in(&call.tokens).is_empty() {
            edit_arguments(call, |expr| {
                self.visit_expr_mut(expr);
                true
            });
        }
    }

    fn visit_item_mut(&mut self, _: &mut Item) {}
}
