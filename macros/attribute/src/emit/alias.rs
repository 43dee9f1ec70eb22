//! An alias has no bounds of its own, so it computes each constant in place.
//!
//! ```text
//! Input:  type Frame<const N: usize> = [u8; N + 4];
//! Output: type Frame<const N: usize> = <<X as ToConst>::Const as Constant>::Array<u8>;
//! ```

use proc_macro2::{Ident, TokenStream};
use quote::{quote, quote_spanned};
use syn::visit_mut::VisitMut;
use syn::{Generics, ItemType, Result, Type, TypePath, Visibility};

use super::Emitter;
use super::fill::{Carrier, Filler, Parameters};
use super::generics::take_formula_bounds;
use super::holder::Holder;
use super::paths::{Hidden, Printer};
use crate::formula::Formula;
use crate::plan::{Route, Routes, cannot_carry};

struct Alias<'c, 'a> {
    emitter: &'c Emitter<'a>,
    generics: &'c Generics,
    visibility: &'c Visibility,
    routes: Routes<'a>,
    hidden: &'c mut Hidden,
}

impl Printer<'_> {
    /// `[element; formula]`, given the formula's `number`.
    pub fn array(&self, element: &Type, formula: &Formula, number: &TokenStream) -> TokenStream {
        let constant = self.constant(formula, number);
        let table = self.table_of(&formula.ty);
        quote_spanned!(self.span=> <#constant as #table::Constant>::Array<#element>)
    }
}

impl<'a> Carrier<'a> for Alias<'_, 'a> {
    fn parameter(&mut self, formula: &Formula) -> Result<Ident> {
        Err(cannot_carry(formula, "write it where the alias is used"))
    }

    fn array(&mut self, element: &Type, formula: &Formula) -> Option<TokenStream> {
        let printer = self.emitter.printer.at(formula.span);
        Some(printer.array(element, formula, &printer.checked_number(formula)))
    }

    fn named(&mut self, ty: &TypePath) -> Option<TokenStream> {
        let emitter = self.emitter;
        emitter.arguments(ty).first()?;
        if self.routes.of(ty) == Route::Family {
            let constant = |formula: &Formula| {
                let printer = emitter.printer.at(formula.span);
                printer.constant(formula, &printer.checked_number(formula))
            };
            return Some(emitter.family_in_type(
                ty,
                self.generics,
                self.visibility,
                constant,
                self.hidden,
            ));
        }
        let holder = self.emitter.holder(
            ty.clone().into(),
            ty,
            self.generics,
            self.visibility,
            self.hidden,
        );
        let Holder { bound, member } = holder;
        Some(quote!(<() as #bound>::#member))
    }
}

impl Emitter<'_> {
    pub fn alias(&self, item: &mut ItemType, hidden: &mut Hidden) {
        let mut alias = Alias {
            emitter: self,
            generics: &item.generics,
            visibility: &item.vis,
            routes: Routes::new(&item.generics, self.formulas),
            hidden,
        };
        Filler::new(self, &mut alias).visit_type_mut(&mut item.ty);
        take_formula_bounds(&mut item.generics, self.formulas);
        Filler::new(self, &mut Parameters(&[])).visit_generics_mut(&mut item.generics);
        // `P::WIDTH` needs the bound on `P`.
        if !self.formulas.places.is_empty() {
            item.attrs
                .push(syn::parse_quote!(#[allow(type_alias_bounds)]));
        }
    }
}
