//! For a derive that the attribute does not know: each array's whole type becomes a parameter. Nearly every
//! derive bounds the type parameters, and the items that it declares stay in view.
//!
//! ```text
//! Input:  struct Key<const N: usize>([u8; N + 1]);
//! Output: struct Key<const N: usize, F = <…>::Array<u8>>(F) where X: ToConst, [(); 0]: Passes<<…>::Array<u8>, Same = F>;
//! ```

use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};
use syn::visit_mut::VisitMut;
use syn::{Data, DeriveInput, Field, Generics, Type, TypeArray, Visibility, parse_quote};

use super::Emitter;
use super::data::type_parameter;
use super::fill::{Filler, Parameters};
use super::generics::take_formula_bounds;
use crate::collect::places_in;
use crate::plan::{Routes, only_states};
use crate::primitive::Primitive;
use crate::syntax::{lone_type_name, mention_any, predicates};
use crate::tokens::{Code, mention, mention_self};

/// The type inside any number of arrays.
fn innermost(ty: &Type) -> &Type {
    match ty {
        Type::Array(array) => innermost(&array.elem),
        Type::Group(group) => innermost(&group.elem),
        other => other,
    }
}

impl Emitter<'_> {
    /// Whether the type of `field` may be a parameter's default. The parameter is then part of the item's
    /// type, which would make that private if the element is.
    fn can_be_whole(&self, field: &Field, item: &DeriveInput) -> bool {
        let element = innermost(&field.ty);
        let is_parameter = item
            .generics
            .type_params()
            .any(|parameter| lone_type_name(element) == Some(&parameter.ident));
        let is_in_view = matches!(item.data, Data::Enum(_))
            || matches!(field.vis, Visibility::Public(_))
            || Code::new(&field.vis) == Code::new(&item.vis);
        let is_concrete = !mention_any(element, &item.generics)
            && !mention_self(element)
            && !mention(element, &item.ident);
        is_parameter || is_concrete && (is_in_view || Primitive::of(element).is_some())
    }

    /// `ty`, with each length computed in place.
    fn in_place(&self, ty: &Type) -> Type {
        match ty {
            Type::Group(group) => self.in_place(&group.elem),
            Type::Array(array) => {
                let element = self.in_place(&array.elem);
                let Some(formula) = self.formula_at(&array.len) else {
                    let mut plain = TypeArray {
                        elem: Box::new(element),
                        ..array.clone()
                    };
                    Filler::new(self, &mut Parameters(&[])).visit_expr_mut(&mut plain.len);
                    return Type::Array(plain);
                };
                let printer = self.printer.at(formula.span);
                Type::Verbatim(printer.array(&element, formula, &printer.number(&formula.term)))
            }
            other => other.clone(),
        }
    }

    /// Says that the elements of the parameter `name` are those of `ty`, so that the item uses their type.
    fn elements(&self, name: impl ToTokens, ty: &Type, generics: &mut Generics) {
        fn bound(ty: &Type, elements: &TokenStream) -> TokenStream {
            match ty {
                Type::Group(group) => bound(&group.elem, elements),
                Type::Array(array) => {
                    let inner = bound(&array.elem, elements);
                    quote!(: #elements<ElementOfArray #inner>)
                }
                element => quote!(= #element),
            }
        }
        if mention_any(innermost(ty), generics) {
            let bound = bound(ty, &self.printer.item("Elements"));
            generics
                .make_where_clause()
                .predicates
                .push(parse_quote!(#name #bound));
        }
    }

    /// Returns `false`, and changes nothing, unless each field that depends on a formula can be a parameter.
    pub fn whole_fields(&self, item: &mut DeriveInput, routes: &Routes) -> bool {
        let mut copy = item.clone();
        let formulas = Vec::from_iter(self.plan.item.own().iter().map(|gained| gained.formula));
        let is_fit = |field: &&mut Field| {
            let has_formula = !self.formulas.within(&field.ty).is_empty();
            !routes.depends(innermost(&field.ty))
                && (!has_formula || self.can_be_whole(field, item))
        };
        let is_possible = self.fields(&mut copy.data).iter().all(is_fit)
            && formulas.iter().all(|formula| !formula.reads_a_type())
            && predicates(&item.generics)
                .iter()
                .all(|predicate| only_states(predicate) || places_in(predicate).is_empty());
        if !is_possible {
            return false;
        }
        take_formula_bounds(&mut item.generics, self.formulas);
        let mut bounds = self.stating(&formulas);
        for (index, field) in self.fields(&mut item.data).into_iter().enumerate() {
            if self.formulas.within(&field.ty).is_empty() {
                continue;
            }
            let name = format_ident!("DenaryField{index}");
            let ty = self.in_place(&field.ty);
            self.elements(&name, &field.ty, &mut item.generics);
            let passes = self
                .printer
                .generic("Passes", &[ty.to_token_stream(), quote!(Same = #name)]);
            bounds.push(quote!([(); #index]), passes, &self.printer);
            item.generics
                .params
                .push(type_parameter(&name, None, ty.into_token_stream()).into());
            field.ty = parse_quote!(#name);
        }
        bounds.add_to(&mut item.generics);
        true
    }
}
