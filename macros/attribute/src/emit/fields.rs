//! The types of the fields of a struct or an enum, in terms of the type parameters that it gains.
//!
//! ```text
//! [u8; N + 1]       L::Array<u8>
//! Bits<{ N + 1 }>   L::Fill<Family>
//! Inner<N>          L::Just<Inner<N>>, so that a derive adds a bound for it
//! anything harder   L::Field, through a holder
//! ```

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::visit_mut::VisitMut;
use syn::{Generics, Result, Type, TypePath, Visibility};

use super::Emitter;
use super::fill::{Carrier, Filler, Parameters};
use super::holder::Holder;
use super::paths::Hidden;
use crate::formula::Formula;
use crate::plan::{Route, Routes, cannot_carry};
use crate::tokens::{mention, mention_self};

pub struct Fields<'c, 'a> {
    pub emitter: &'c Emitter<'a>,
    pub routes: &'c Routes<'a>,
    pub name: &'c Ident,
    /// The generics as they were written.
    pub generics: &'c Generics,
    pub has_derives: bool,
    /// The visibility of the field being rewritten.
    pub visibility: Visibility,
    /// The type parameters that the fields name only in formulas. Some field's type must use each.
    pub unused: Vec<Ident>,
    /// The hidden traits that the first gained parameter has as bounds.
    pub holders: Vec<TokenStream>,
    pub hidden: &'c mut Hidden,
}

impl Fields<'_, '_> {
    /// Turns a type such as `Vec<L::Array<u8>>` into an associated type as a whole.
    pub fn make_associated(&self, ty: &mut Type) {
        let mut names = self
            .emitter
            .plan
            .item
            .own()
            .iter()
            .map(|gained| &gained.name);
        let is_recursive = mention(&*ty, self.name) || mention_self(&*ty);
        let is_nested = !matches!(ty, Type::Verbatim(_)) && !is_recursive;
        if let Some(name) = names.find(|name| is_nested && mention(&*ty, name)) {
            *ty = Type::Verbatim(quote!(#name::Just<#ty>));
        }
    }
}

impl<'a> Carrier<'a> for Fields<'_, 'a> {
    fn parameter(&mut self, formula: &Formula) -> Result<Ident> {
        Err(cannot_carry(
            formula,
            "a field may have one as an array's length, or as an argument of another type than this one",
        ))
    }

    fn array(&mut self, element: &Type, formula: &Formula) -> Option<TokenStream> {
        let name = self.emitter.plan.item.name(formula)?;
        let unused = Vec::from_iter(
            self.unused
                .iter()
                .filter(|name| mention(&formula.meaning, name)),
        );
        if unused.is_empty() {
            return Some(quote_spanned!(formula.span=> #name::Array<#element>));
        }
        let private = &self.emitter.printer.private;
        Some(
            quote_spanned!(formula.span=> #name::Array<<(#(*const #unused,)*) as #private::Beside>::Just<#element>>),
        )
    }

    fn named(&mut self, ty: &TypePath) -> Option<TokenStream> {
        let emitter = self.emitter;
        let first = &emitter.plan.item.own().first()?.name;
        if mention(ty, self.name) || mention_self(ty) {
            return None;
        }
        match self.routes.of(ty) {
            Route::Unaffected => None,
            Route::Direct => self.has_derives.then(|| {
                let mut ty = ty.clone();
                Filler::new(emitter, &mut Parameters(&[])).visit_type_path_mut(&mut ty);
                quote!(#first::Just<#ty>)
            }),
            Route::Family => {
                let constant =
                    |formula: &Formula| emitter.plan.item.name(formula).into_token_stream();
                Some(emitter.family_in_type(
                    ty,
                    self.generics,
                    &self.visibility,
                    constant,
                    self.hidden,
                ))
            }
            Route::Holder => {
                let Holder { bound, member } = emitter.holder(
                    ty.clone().into(),
                    ty,
                    self.generics,
                    &self.visibility,
                    self.hidden,
                );
                self.holders.push(bound);
                Some(quote!(#first::#member))
            }
        }
    }
}
