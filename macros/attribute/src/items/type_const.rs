//! `#[type_const]`. Types and values have separate names, so `const SIZE` gains a `type SIZE` that
//! holds its value as a number.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::visit_mut::VisitMut;
use syn::{
    Attribute, Error, Expr, ImplItem, ItemImpl, ItemTrait, Result, TraitItem, Type, TypeArray,
};

use super::{conditions, places};
use crate::formula::{Primitive, Scope, Wanted, bare};
use crate::tokens::generated;

/// Removes the mark, and tells whether it was there.
fn unmark(attributes: &mut Vec<Attribute>) -> bool {
    let count = attributes.len();
    attributes.retain(|attribute| !attribute.path().is_ident("type_const"));
    attributes.len() < count
}

fn primitive(ty: &Type) -> Result<Primitive> {
    let message =
        "a `#[type_const]` must be a `bool`, or an integer type of up to 64 bits by its own name";
    Primitive::of(ty)
        .filter(|primitive| primitive.has_table())
        .ok_or_else(|| Error::new_spanned(ty, message))
}

/// `name`, where lints about a type's name or its use pass it over.
fn hidden(name: &Ident) -> Ident {
    let mut name = name.clone();
    name.set_span(generated(name.span()));
    name
}

/// The length of each array in a signature.
#[derive(Default)]
struct Lengths(Vec<String>);

impl VisitMut for Lengths {
    fn visit_type_array_mut(&mut self, array: &mut TypeArray) {
        self.0.push(bare(&array.len).to_token_stream().to_string());
        self.visit_type_mut(&mut array.elem);
    }
}

/// Gives the constants that are declared to be in the table, as `Self::SIZE`.
///
/// Those are the lengths in a method that each impl must write. A bound on the method would name
/// `Self`, which the current solver cannot resolve there if it is a struct with a formula.
pub fn declare(item: &mut ItemTrait, scope: &Scope) -> Vec<String> {
    let (mut added, mut lengths, mut tabled) = (Vec::new(), Lengths::default(), Vec::new());
    for member in &mut item.items {
        match member {
            TraitItem::Fn(method)
                if method.default.is_none() && conditions(&method.attrs).is_empty() =>
            {
                lengths.visit_signature_mut(&mut method.sig)
            }
            _ => {}
        }
    }
    for member in &mut item.items {
        let TraitItem::Const(constant) = member else {
            continue;
        };
        if !unmark(&mut constant.attrs) {
            continue;
        }
        let (name, conditions) = (hidden(&constant.ident), conditions(&constant.attrs));
        let checked = match &constant.default {
            Some((_, value)) => Err(Error::new_spanned(
                value,
                "a `#[type_const]` cannot have a default; give the value in each impl",
            )),
            None => primitive(&constant.ty),
        };
        let (private, ty) = (scope.private(name.span()), &constant.ty);
        let (path, table) = (
            quote!(Self::#name).to_string(),
            scope.table(Primitive::USIZE, name.span()),
        );
        let is_length = lengths.0.contains(&path) && Primitive::of(ty) == Some(Primitive::USIZE);
        let bound = is_length.then(|| quote_spanned!(name.span()=> Value: #table::ToConst));
        tabled.extend(is_length.then_some(path));
        added.push(TraitItem::Verbatim(match checked {
            Ok(_) => quote_spanned!(name.span()=> #conditions #[doc(hidden)] type #name: #private::TypeConst<Of = #ty, #bound>;),
            Err(error) => error.into_compile_error(),
        }));
        // A formula is a use of it.
        constant.attrs.push(syn::parse_quote!(#[allow(dead_code)]));
    }
    item.items.extend(added);
    tabled
}

/// What stands in for each `Self::CONSTANT`: its definition, in a block that keeps its type.
pub fn definitions(members: &[ImplItem]) -> Vec<(Ident, Expr)> {
    let definition = |member: &ImplItem| {
        let ImplItem::Const(constant) = member else {
            return None;
        };
        let (ty, value) = (&constant.ty, &constant.expr);
        let block =
            syn::parse2(quote!({ let denary_constant: #ty = #value; denary_constant })).ok()?;
        Some((constant.ident.clone(), block))
    };
    members.iter().filter_map(definition).collect()
}

/// Adds the hidden types to an impl, and to `bounds` what they need.
pub fn define(item: &mut ItemImpl, scope: &Scope, bounds: &mut Vec<TokenStream>) {
    let mut added = Vec::new();
    for member in &mut item.items {
        let ImplItem::Const(constant) = member else {
            continue;
        };
        if !unmark(&mut constant.attrs) {
            continue;
        }
        let (name, conditions) = (hidden(&constant.ident), conditions(&constant.attrs));
        let checked = match scope.implemented {
            None => Err(Error::new(
                name.span(),
                "`#[type_const]` is for a trait's constant; declare this one in a trait, or write its definition in the formula",
            )),
            Some(_) => primitive(&constant.ty),
        };
        let (root, span, ty) = (scope.root(name.span()), name.span(), &constant.ty);
        let number = match checked
            .map(|primitive| places::formula(&constant.expr, Wanted::Exactly(primitive), scope))
        {
            Ok(Ok(formula)) => {
                bounds.extend(match &formula.lone {
                    // The trait's `[u8; Self::SIZE]` must lead back to `[u8; N]`.
                    Some(lone) => {
                        let table = scope.table(formula.primitive, span);
                        formula.bounds(scope, Some(quote_spanned!(span=> #table::Const<{ #lone }>)))
                    }
                    None => formula.entries(scope),
                });
                formula.self_checked().number
            }
            Ok(Err(error)) => {
                let report = scope.context.report(&error.to_string(), error.clone());
                quote_spanned!(span=> #root::__private::Invalid<#report>)
            }
            Err(error) => {
                added.push(ImplItem::Verbatim(error.into_compile_error()));
                continue;
            }
        };
        added.push(ImplItem::Verbatim(quote_spanned! {span=>
            #conditions type #name = #root::__private::formula::Typed<#ty, #number>;
        }));
    }
    item.items.extend(added);
}
