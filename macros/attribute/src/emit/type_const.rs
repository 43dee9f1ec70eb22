//! `#[type_const]`. Types and values have separate names, so `const SIZE` gains a `type SIZE` that
//! holds its value as a number.
//!
//! ```text
//! Input:  #[type_const] const SIZE: usize = N + 1;
//! Output: const SIZE: usize = N + 1; type SIZE = Typed<usize, X>;
//! ```

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote_spanned;
use syn::spanned::Spanned;
use syn::{Attribute, Error, Expr, ImplItem, ItemImpl, ItemTrait, TraitItem};

use super::bounds::Bounds;
use super::fill::report;
use super::paths::Printer;
use super::{Emitter, conditions};
use crate::collect::{Place, Position};
use crate::formula::{Formula, type_const_primitive};
use crate::primitive::Primitive;
use crate::syntax::{bare, lone_name, lone_self_constant};
use crate::tokens::generated;

/// Removes the mark, and returns where it was.
fn unmark(attributes: &mut Vec<Attribute>) -> Option<Span> {
    let index = attributes
        .iter()
        .position(|attribute| attribute.path().is_ident("type_const"))?;
    Some(attributes.remove(index).path().span())
}

/// `name`, where lints about a type's name or its use pass it over.
fn hidden(name: &Ident) -> Ident {
    let mut name = name.clone();
    name.set_span(generated(name.span()));
    name
}

impl Emitter<'_> {
    /// The constants that are an array's length in a method that each impl must write.
    fn required_lengths(&self, item: &ItemTrait) -> Vec<&Ident> {
        let is_required = |place: &&Place| match place.member.map(|index| &item.items[index]) {
            Some(TraitItem::Fn(method)) => {
                method.default.is_none() && conditions(&method.attrs).is_empty()
            }
            _ => false,
        };
        let lengths = self
            .formulas
            .places
            .iter()
            .filter(|place| matches!(place.position, Position::Length));
        lengths
            .filter(is_required)
            .filter_map(|place| lone_self_constant(&place.written))
            .collect()
    }

    /// Adds the hidden types to a trait, and returns those that it declares to be in the table.
    ///
    /// They are the `required_lengths`. A bound on the method would name `Self`, which the current solver
    /// cannot resolve there if it is a struct with a formula.
    pub fn declare_type_consts(&self, item: &mut ItemTrait) -> Vec<Ident> {
        let lengths = self.required_lengths(item);
        let mut added = Vec::new();
        let mut tabled = Vec::new();
        for member in &mut item.items {
            let TraitItem::Const(constant) = member else {
                continue;
            };
            let Some(mark) = unmark(&mut constant.attrs) else {
                continue;
            };
            // A formula is a use of it.
            constant.attrs.push(syn::parse_quote!(#[allow(dead_code)]));
            let primitive = match &constant.default {
                Some((_, value)) => Err(Error::new_spanned(
                    value,
                    "a `#[type_const]` cannot have a default; give the value in each impl",
                )),
                None => type_const_primitive(&constant.ty),
            };
            let name = hidden(&constant.ident);
            let printer = self.printer.at(name.span());
            let private = &printer.private;
            let conditions = conditions(&constant.attrs);
            let ty = &constant.ty;
            let mut bound = None;
            if lengths.contains(&&name) && Primitive::of(ty) == Some(Primitive::USIZE) {
                let table = printer.table(Primitive::USIZE);
                bound = Some(quote_spanned!(name.span()=> Value: #table::ToConst));
                tabled.push(name.clone());
            }
            added.push(TraitItem::Verbatim(match primitive {
                // rustc shows this span for an impl that lacks the mark.
                Ok(_) => quote_spanned!(generated(mark)=> #conditions #[doc(hidden)] type #name: #private::TypeConst<Of = #ty, #bound>;),
                Err(error) => error.into_compile_error(),
            }));
        }
        item.items.extend(added);
        tabled
    }

    /// Adds the hidden types to an impl, and to `bounds` what they need.
    pub fn define_type_consts(&self, item: &mut ItemImpl, bounds: &mut Bounds) {
        for (place, reading) in self.formulas.places.iter().zip(self.formulas.readings) {
            let (Position::TypeConst(ty), Some(member)) = (&place.position, place.member) else {
                continue;
            };
            let ImplItem::Const(constant) = &mut item.items[member] else {
                continue;
            };
            unmark(&mut constant.attrs);
            if !place.is_enabled {
                continue;
            }
            let name = hidden(&constant.ident);
            let printer = &self.printer.at(name.span());
            let Printer {
                span,
                root,
                private,
                ..
            } = printer;
            let number = match (&item.trait_, type_const_primitive(ty), reading) {
                (None, ..) => {
                    let message = "`#[type_const]` is for a trait's constant; declare this one in a trait, or write its definition in the formula";
                    Err(Error::new(*span, message))
                }
                (_, Err(error), _) => Err(error),
                (.., Err(error)) => {
                    let report = report(error);
                    Ok(quote_spanned!(*span=> #root::__private::Invalid<#report>))
                }
                (.., Ok(formula)) => {
                    if place.scope.is_generic(&formula.written)
                        && lone_name(&formula.written).is_none()
                    {
                        constant.expr = self.confirmed_value(&name, formula);
                    }
                    Ok(self.type_const_number(formula, bounds))
                }
            };
            item.items.push(ImplItem::Verbatim(match number {
                Ok(number) => {
                    quote_spanned!(*span=> type #name = #private::Typed<#ty, #number>;)
                }
                Err(error) => error.into_compile_error(),
            }));
        }
    }

    /// The value of the constant `name`, which confirms its hidden type whenever rustc evaluates it.
    fn confirmed_value(&self, name: &Ident, formula: &Formula) -> Expr {
        let printer = self.printer.at(formula.span);
        let Printer { span, private, .. } = &printer;
        let number = quote_spanned!(*span=> <Self::#name as #private::TypeConst>::Value);
        let is_equal = quote_spanned!(*span=> #private::agrees::<#number>(denary_value as ::core::primitive::i128));
        let check = printer.confirmation(formula, bare(&formula.written), is_equal);
        Expr::Verbatim(quote_spanned!(*span=> { #check denary_value }))
    }

    fn type_const_number(&self, formula: &Formula, bounds: &mut Bounds) -> TokenStream {
        let printer = &self.printer.at(formula.span);
        bounds.entries(formula, printer);
        // The trait's `[u8; Self::SIZE]` must lead back to `[u8; N]`.
        if let Some(lone) = formula.lone() {
            let table = printer.table_of(&formula.ty);
            let constant = quote_spanned!(formula.span=> #table::Const<{ #lone }>);
            bounds.has_constant(
                formula,
                printer.number(&formula.term),
                Some(constant),
                printer,
            );
        }
        printer.checked_number(formula)
    }
}
