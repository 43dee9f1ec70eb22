//! A `const fn` on integers gains a type of the same name, which evaluates it for a formula.

use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};
use syn::ItemFn;
use syn::ext::IdentExt;

use super::callees::Callees;
use super::paths::Printer;
use super::translation;
use crate::formula::Function;
use crate::tokens::generated;

pub fn hidden_items(item: &ItemFn, function: &Function, root: &TokenStream) -> [TokenStream; 3] {
    let callees = Callees::new(Some("Denary".to_owned()), &function.callees);
    let span = generated(item.sig.ident.span());
    let printer = Printer::new(root, &callees, span);
    let private = &printer.private;
    let parts = translation::functions(&function.body, function.operands.len(), &printer);
    let count = Literal::usize_unsuffixed(function.operands.len());
    let output = function.output.path(span);
    let types = function
        .operands
        .iter()
        .rfold(printer.item("NoMore"), |rest, primitive| {
            printer.generic("With", &[primitive.path(span), rest])
        });
    let lists = std::iter::successors(Some(quote!(DenaryArguments)), |list| {
        Some(quote!(<#list as #private::Arguments>::Rest))
    });
    // The list is in reverse, and has an even length.
    let mut lists = Vec::from_iter(lists.take(function.operands.len().next_multiple_of(2)));
    lists.reverse();
    let arguments = lists[..function.operands.len()]
        .iter()
        .map(|list| quote!(<#list as #private::Arguments>::First));
    let module = format_ident!("__{}Type", item.sig.ident.unraw().to_string());
    let imports = callees.imports(|_| quote!(()));
    let visibility = &item.vis;
    let mut name = item.sig.ident.clone();
    name.set_span(span);
    // The type is `pub` in a private module, so that a public signature may lead to a private function.
    [
        quote!(mod #module { pub enum #name {} }),
        quote!(#[doc(hidden)] #visibility use #module::#name;),
        quote! {
            const _: () = {
                #(#imports)*
                #root::type_fn! { #(#parts)* }

                impl #private::Function<#count> for #module::#name {
                    type Output = #output;
                    type Parameters = #types;
                    type Body = Self;
                }

                impl #private::Body for #module::#name {
                    type Value<DenaryArguments: #private::Arguments> = DenaryPart0<#(#arguments),*>;
                }
            };
        },
    ]
}
