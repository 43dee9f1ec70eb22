//! A `const fn` on integers gains a type of the same name, which works it out for a formula.
//!
//! One that cannot be translated gains nothing, and so is an error only where a formula calls it.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{FnArg, GenericParam, ItemFn, Pat, Path, ReturnType, Type};

use crate::formula::{Context, Owner, Primitive, Reader, Scope, Speller, plain_name};
use crate::tokens::generated;

/// The const parameters and then the others.
fn operands(item: &ItemFn) -> Option<Vec<(Ident, &Type)>> {
    let constants = item
        .sig
        .generics
        .params
        .iter()
        .map(|parameter| match parameter {
            GenericParam::Const(constant) => Some((constant.ident.clone(), &constant.ty)),
            _ => None,
        });
    let others = item.sig.inputs.iter().map(|input| match input {
        FnArg::Typed(typed) if matches!(*typed.pat, Pat::Wild(_)) => {
            Some((format_ident!("denary_unused"), &*typed.ty))
        }
        FnArg::Typed(typed) => Some((plain_name(&typed.pat)?.clone(), &*typed.ty)),
        FnArg::Receiver(_) => None,
    });
    constants.chain(others).collect()
}

fn hidden_items(item: &ItemFn, outer: &Context) -> Option<[TokenStream; 3]> {
    let (name, visibility, root) = (&item.sig.ident, &item.vis, &outer.root);
    let ReturnType::Type(_, output) = &item.sig.output else {
        return None;
    };
    let operands = operands(item).filter(|operands| !operands.is_empty())?;
    let context = super::context(item, Some("Denary".to_owned()), root, &outer.hints);
    let scope = Scope::new(&context, &Default::default(), Owner::Concrete);
    let mut reader = Reader::new(&scope, Some(name));
    for (operand, ty) in &operands {
        let variable = reader.types.fresh(Some(Primitive::of(ty)?));
        reader.locals.push((operand.clone(), variable));
    }
    let body = reader.block(&item.block.stmts, item.block.span()).ok()?;
    reader
        .types
        .assign(body.variable, Primitive::of(output)?, name.span())
        .ok()?;
    reader.types.check().ok()?;
    let span = generated(name.span());
    let parts = Speller::new(&scope, &reader.types, span).functions(operands.len(), &body);

    let (private, count) = (
        scope.private(span),
        Literal::usize_unsuffixed(operands.len()),
    );
    let types = operands.iter().rfold(
        quote!(#private::NoMore),
        |rest, (_, ty)| quote!(#private::With<#ty, #rest>),
    );
    let lists = std::iter::successors(Some(quote!(DenaryArguments)), |list| {
        Some(quote!(<#list as #private::Arguments>::Rest))
    });
    let arguments = lists
        .take(operands.len())
        .map(|list| quote!(<#list as #private::Arguments>::First));
    let (module, imports) = (
        format_ident!("__{}Type", name.unraw().to_string()),
        context.imports(|_| quote!(())),
    );
    let mut name = name.clone();
    name.set_span(span);
    // The type is `pub` in a private module, so that a public signature may lead to a private function.
    Some([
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
    ])
}

/// The type for a function that was not translated. An alias is worked out only where it is used, so
/// this is an error only then, and the compiler says no more about a type that holds one.
pub fn refusal(function: &Path) -> TokenStream {
    let name = function.to_token_stream().to_string().replace(' ', "");
    let message = format!(
        "a formula cannot call `{name}`; it must be a `const fn` from integers to an integer or `bool` that has \
         `#[const_exprs]`, with a body of `let`s and a formula, and recursion for any loop"
    );
    let span = function
        .segments
        .last()
        .map_or_else(Span::call_site, |last| generated(last.ident.span()));
    quote_spanned!(span=> [(); ::core::panic!(#message)])
}

pub fn translate(item: &mut ItemFn, context: &Context) {
    let is_plain =
        item.sig.constness.is_some() && item.sig.unsafety.is_none() && context.prefix.is_some();
    if let Some(items) = is_plain.then(|| hidden_items(item, context)).flatten() {
        context.beside.borrow_mut().extend(items);
        // A formula is a use of it.
        item.attrs.push(syn::parse_quote!(#[allow(dead_code)]));
    }
}
