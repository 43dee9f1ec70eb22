//! A `const fn` on integers gains a hidden module of the same name, so that an import of one is an import
//! of both. The module has the type that evaluates the function for a formula.
//!
//! ```text
//! Input:  const fn up(n: usize) -> usize { n + 1 }
//! Output: const fn up(n: usize) -> usize { n + 1 }
//!         mod up { pub enum up {} pub use up as DenaryFunction; … }
//!         impl Body for up::up { type Value<A: Arguments> = …; }
//! ```
//!
//! The function must compile as it did, so a fault is an error only where a formula calls it.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};
use syn::ext::IdentExt;
use syn::{ItemFn, Result};

use super::callees::{Callees, output, untranslated};
use super::paths::Printer;
use super::translation;
use crate::formula::Function;
use crate::primitive::Primitive;
use crate::syntax::has_attribute;
use crate::tokens::{generated, unique_number};

pub fn hidden_items(
    item: &ItemFn,
    function: &Result<Function>,
    root: &TokenStream,
) -> Vec<TokenStream> {
    let mut name = item.sig.ident.clone();
    name.set_span(generated(name.span()));
    let visibility = &item.vis;
    let function = match function {
        Ok(function) => function,
        Err(error) => {
            let message = format!("a formula cannot call `{name}`, because of this: {error}");
            let types = untranslated(&message, generated(error.span()));
            let output = output(Primitive::USIZE, root, 1);
            return vec![quote!(#[doc(hidden)] #visibility mod #name { #types #output })];
        }
    };
    // A module cannot name the items of a block. So the imports of `outer` find the function and the
    // witness only if they are in a module, and otherwise just the empty modules.
    let witness = format_ident!(
        "__{}_{}",
        name.unraw().to_string(),
        unique_number(name.span())
    );
    let lints = item
        .attrs
        .iter()
        .filter(|attribute| attribute.path().is_ident("allow"));
    let deprecated = has_attribute(&item.attrs, "deprecated").then(|| quote!(#[allow(deprecated)]));
    let impls = impls(item, function, &name, root);
    let output = output(function.output, root, 1);
    vec![
        quote!(#[doc(hidden)] #visibility const #witness: bool = true;),
        quote! {
            #[doc(hidden)]
            #visibility mod #name {
                pub enum #name {}
                pub use self::{#name as DenaryCallable, #name as DenaryFunction};
                #output

                mod outer {
                    pub use super::super::*;
                    pub mod #name {}
                    pub mod #witness {}
                }
                pub use self::outer::{#name as denary_function, #witness as DENARY_IS_EXPORTED};
            }
        },
        quote!(#(#lints)* #deprecated const _: () = { #impls };),
    ]
}

fn impls(item: &ItemFn, function: &Function, name: &Ident, root: &TokenStream) -> TokenStream {
    let callees = Callees::of_function(&function.callees);
    let printer = Printer::new(root, &callees, name.span());
    let Printer { span, private, .. } = &printer;
    let imports = callees.imports(root);
    let count = function.operands.len();
    let parts = translation::functions(&function.body, count, &printer);
    let output = function.output.path(*span);
    let with = |rest, first: &Primitive| printer.generic("With", &[first.path(*span), rest]);
    let parameters = function.operands.iter().rfold(printer.item("NoMore"), with);

    // The list of arguments is in reverse, and has an even length.
    let rest = |list: &TokenStream| Some(quote!(<#list as #private::Arguments>::Rest));
    let lists =
        std::iter::successors(Some(quote!(DenaryArguments)), rest).take(count.next_multiple_of(2));
    let mut arguments =
        Vec::from_iter(lists.map(|list| quote!(<#list as #private::Arguments>::First)));
    arguments.reverse();
    arguments.truncate(count);
    let assumptions = function
        .assumptions
        .iter()
        .map(|assumption| printer.holds(assumption));
    let identities = function
        .callees
        .iter()
        .map(|callee| printer.is_translated_function(callee));
    let facts = Vec::from_iter(assumptions.chain(identities));
    arguments[0] = printer.generic(
        "Trusted",
        &[quote!({ #((#facts))&&* }), arguments[0].clone()],
    );

    let called = Vec::from_iter(
        function
            .callees
            .iter()
            .map(|callee| callees.translation(callee, *span)),
    );
    let is_leaf = called.is_empty();
    let zeros = item
        .sig
        .generics
        .params
        .iter()
        .map(|_| quote!({ #private::zero() }));
    let count = Literal::usize_unsuffixed(count);
    quote! {
        #(#imports)*
        #root::type_fn! { #(#parts)* }

        impl #private::Function<#count> for #name::#name {
            type Output = #output;
            type Parameters = #parameters;
        }

        impl #private::Body for #name::#name {
            const IS_LEAF: bool = #is_leaf;
            const IS_SHALLOW: bool = true #(&& <#called as #private::Body>::IS_LEAF)*;
            type Value<DenaryArguments: #private::Arguments> = DenaryPart0<#(#arguments),*>;
        }

        // A formula is a use of the function.
        let _ = #name::<#(#zeros),*>;
    }
}
