//! Each kind of item: which formulas it owns, and how it carries them.
//!
//! A function or an impl gains a const parameter for each. Users name a struct, an alias or a trait, so
//! those cannot, and reach the constant through an associated type.

mod alias;
mod borrowed;
mod carried;
mod const_fn;
mod data;
mod default_method;
mod family;
mod function;
mod hints;
mod implementation;
mod places;
mod summary;
mod trait_item;
mod type_const;

use std::cell::RefCell;
use std::collections::HashMap;

use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::{Attribute, Error, Item, ItemFn, ItemImpl, ItemTrait};

use crate::formula::{Context, Primitive};
use crate::tokens::{flattened, mention, self_type};

type Hints = HashMap<(String, usize), Primitive>;

/// The item that the attribute is on.
pub fn marked(mut item: Item, root: &TokenStream) -> TokenStream {
    if attributes(&mut item).is_none()
        || matches!(&item, Item::Mod(module) if module.content.is_none())
    {
        let message = "`#[const_exprs]` goes on a function, impl, trait, struct, enum, type alias or inline module; \
                       for a member of an impl or a trait, put it on that";
        let error = Error::new(proc_macro2::Span::call_site(), message).into_compile_error();
        return quote!(#error #item);
    }
    let hints = hints::of(&mut item);
    expand(item, root, &hints)
}

/// An item inside one that has the attribute. One that has it too is left to that.
fn nested(item: &mut Item, root: &TokenStream, hints: &Hints) {
    let is_ours = |attribute: &Attribute| {
        attribute
            .path()
            .segments
            .last()
            .is_some_and(|last| last.ident == "const_exprs")
    };
    if attributes(item).is_some_and(|attributes| !attributes.iter().any(is_ours)) {
        *item = Item::Verbatim(expand(item.clone(), root, hints));
    }
}

/// `None` for a kind of item that holds no formula.
fn attributes(item: &mut Item) -> Option<&mut Vec<Attribute>> {
    Some(match item {
        Item::Enum(item) => &mut item.attrs,
        Item::Fn(item) => &mut item.attrs,
        Item::Impl(item) => &mut item.attrs,
        Item::Mod(item) => &mut item.attrs,
        Item::Struct(item) => &mut item.attrs,
        Item::Trait(item) => &mut item.attrs,
        Item::Type(item) => &mut item.attrs,
        _ => return None,
    })
}

/// The `cfg`s among `attributes`, for what goes with their item.
fn conditions(attributes: &[Attribute]) -> TokenStream {
    let kept = attributes
        .iter()
        .filter(|attribute| attribute.path().is_ident("cfg"));
    quote!(#(#kept)*)
}

fn prefix(item: &Item) -> Option<String> {
    let (kind, name) = match item {
        // It may be a method, and nothing else can stand in an impl.
        Item::Fn(item) if item.sig.receiver().is_some() || mention(&item.sig, &self_type()) => {
            return None;
        }
        Item::Fn(item) => ("Fn", &item.sig.ident),
        Item::Enum(item) => ("", &item.ident),
        Item::Struct(item) => ("", &item.ident),
        Item::Trait(item) => ("", &item.ident),
        Item::Type(item) => ("", &item.ident),
        _ => return Some("__Impl".to_owned()),
    };
    Some(format!("__{}{kind}", name.unraw()))
}

fn context(
    item: &impl ToTokens,
    prefix: Option<String>,
    root: &TokenStream,
    hints: &Hints,
) -> Context {
    let words = flattened(item)
        .into_iter()
        .filter(|tree| matches!(tree, TokenTree::Ident(_)));
    Context {
        root: root.clone(),
        prefix,
        names: words.map(|word| word.to_string()).collect(),
        hints: hints.clone(),
        callees: RefCell::default(),
        beside: RefCell::default(),
        errors: RefCell::default(),
    }
}

fn expand(mut item: Item, root: &TokenStream, hints: &Hints) -> TokenStream {
    if let Item::Mod(module) = &mut item {
        module
            .content
            .iter_mut()
            .flat_map(|(_, items)| items)
            .for_each(|item| nested(item, root, hints));
        return item.into_token_stream();
    }
    let context = context(&item, prefix(&item), root, hints);
    let conditions = attributes(&mut item).map(|attributes| conditions(attributes));
    match &mut item {
        Item::Fn(item) => {
            const_fn::translate(item, &context);
            function::expand(item, &context);
        }
        Item::Impl(item) => implementation::expand(item, &context),
        Item::Trait(item) => trait_item::expand(item, &context),
        Item::Type(item) => alias::expand(item, &context),
        Item::Struct(item) => {
            let fields = item
                .fields
                .iter_mut()
                .map(|field| (field.vis.clone(), &mut field.ty));
            data::expand(
                &item.ident,
                &mut item.generics,
                &mut item.attrs,
                fields.collect(),
                &context,
            );
        }
        Item::Enum(item) => {
            let fields = item
                .variants
                .iter_mut()
                .flat_map(|variant| &mut variant.fields);
            let fields = fields.map(|field| (item.vis.clone(), &mut field.ty));
            data::expand(
                &item.ident,
                &mut item.generics,
                &mut item.attrs,
                fields.collect(),
                &context,
            );
        }
        _ => {}
    }
    if let Item::Fn(ItemFn { attrs, .. })
    | Item::Impl(ItemImpl { attrs, .. })
    | Item::Trait(ItemTrait { attrs, .. }) = &mut item
    {
        // Clippy takes a bound that has the span of `T` in `T::SIZE` for a second bound on `T`.
        attrs.push(syn::parse_quote!(#[allow(clippy::multiple_bound_locations)]));
    }
    let mut beside = context.imports(const_fn::refusal);
    beside.extend(context.beside.take());
    match item {
        // An impl has no name to make its hidden ones unique with.
        Item::Impl(_) if !beside.is_empty() => {
            quote!(#conditions const _: () = { #(#beside)* #item };)
        }
        _ => quote!(#item #(#conditions #beside)*),
    }
}
