//! Reaches the translation of each function that formulas call, in the module that has the function's name.
//!
//! A function that lacks the attribute has no such module. A glob import then supplies one, so that the
//! error can be ours.
//!
//! ```text
//! Input:  words(N)
//! Output: use words as Callee0; mod Callees { pub mod Callee0 { … } } use Callees::*;
//!         Callee0::DenaryCallable
//! ```

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote, quote_spanned};

use super::paths::Printer;
use crate::formula::Callee;
use crate::primitive::Primitive;
use crate::tokens::{Code, flattened, generated, out_of_reach, unique_number};

pub struct Callees {
    /// The start of each imported name, or `None` where no item may be written beside this one.
    prefix: Option<String>,
    paths: Vec<Code>,
    /// Whether the calls are in a `const fn`. That must compile even if a formula could not call it.
    is_in_a_function: bool,
}

/// The name of the function at `path`, as the attribute's own token.
fn name(path: &Code) -> Ident {
    match flattened(path).pop() {
        Some(TokenTree::Ident(mut name)) => {
            name.set_span(generated(name.span()));
            name
        }
        _ => format_ident!("function"),
    }
}

/// The types of the module of a function that has no translation. An alias is evaluated only where it is
/// used, so `DenaryCallable` is an error only then, and the compiler says no more about a type that holds it.
pub fn untranslated(message: &str, span: Span) -> TokenStream {
    let message = message.replace('{', "{{").replace('}', "}}");
    quote_spanned! {span=>
        pub type DenaryFunction = ();
        pub enum DenaryRefusal<const REASON: bool> {}
        pub type DenaryCallable = DenaryRefusal<{ ::core::panic!(#message) }>;
    }
}

/// The items of a function's module that tell its result's type. The module is `depth` below the scope
/// that `root` was written in.
pub fn output(primitive: Primitive, root: &TokenStream, depth: usize) -> TokenStream {
    let ty = primitive.path(Span::call_site());
    let table = format_ident!(
        "for_{}",
        if primitive.has_table() {
            primitive
        } else {
            Primitive::USIZE
        }
        .to_string()
    );
    let outside = vec![quote!(super); depth + 1];
    let mut trees = root.clone().into_iter();
    let import = match trees.next() {
        Some(TokenTree::Ident(first)) if first == "self" => {
            quote!(#[doc(no_inline)] pub use #(#outside)::* #(#trees)*)
        }
        Some(TokenTree::Ident(first)) if first == "super" => {
            quote!(#[doc(no_inline)] pub use #(#outside)::*::#root)
        }
        Some(TokenTree::Ident(first)) if first != "crate" && first != "$crate" => {
            quote!(use #(#outside)::*::*; #[doc(no_inline)] pub use #root)
        }
        _ => quote!(#[doc(no_inline)] pub use #root),
    };
    quote! {
        pub type DenaryOutput = #ty;
        mod denary_root { #import::__private::formula::#table as denary_table; }
        #[doc(no_inline)] pub use self::denary_root::denary_table;
    }
}

impl Callees {
    pub fn of_item<'a>(
        prefix: Option<String>,
        callees: impl IntoIterator<Item = &'a Callee>,
    ) -> Self {
        let mut paths = Vec::new();
        for callee in callees {
            if prefix.is_some() && !paths.contains(&callee.path) {
                paths.push(callee.path.clone());
            }
        }
        Self {
            prefix,
            paths,
            is_in_a_function: false,
        }
    }

    pub fn of_function(callees: &[Callee]) -> Self {
        Self {
            is_in_a_function: true,
            ..Self::of_item(Some("Denary".to_owned()), callees)
        }
    }

    pub fn is_in_a_function(&self) -> bool {
        self.is_in_a_function
    }

    /// The item `name` of the module of `callee`.
    pub fn member(&self, callee: &Callee, name: &str, span: Span) -> TokenStream {
        let module = match (
            &self.prefix,
            self.paths.iter().position(|path| *path == callee.path),
        ) {
            (Some(prefix), Some(index)) => {
                format_ident!("{prefix}Callee{index}", span = span).into_token_stream()
            }
            _ => callee.path.to_token_stream(),
        };
        let name = Ident::new(name, span);
        quote_spanned!(span=> #module::#name)
    }

    /// The type that evaluates `callee`.
    pub fn translation(&self, callee: &Callee, span: Span) -> TokenStream {
        self.member(
            callee,
            if self.is_in_a_function {
                "DenaryFunction"
            } else {
                "DenaryCallable"
            },
            span,
        )
    }

    pub fn imports(&self, root: &TokenStream) -> Vec<TokenStream> {
        let Some(prefix) = self.prefix.as_ref().filter(|_| !self.paths.is_empty()) else {
            return Vec::new();
        };
        let mut imports = Vec::new();
        let mut fallbacks = Vec::new();
        for (index, path) in self.paths.iter().enumerate() {
            let alias = format_ident!("{prefix}Callee{index}");
            let name = name(path);
            let message = format!(
                "a formula cannot call `{name}`; it must be a `const fn` from integers to an integer or `bool` that has `#[const_exprs]`"
            );
            let types = untranslated(&message, name.span());
            let output = (!self.is_in_a_function).then(|| output(Primitive::USIZE, root, 2));
            let path = out_of_reach(path, &|_| true);
            imports.push(quote!(use #path as #alias;));
            fallbacks.push(quote!(pub mod #alias { #types #output }));
        }
        let module = format_ident!("{prefix}Callees{}", unique_number(Span::call_site()));
        imports.push(quote!(#[doc(hidden)] mod #module { #(#fallbacks)* }));
        imports.push(quote!(use #module::*;));
        imports
    }
}

impl Printer<'_> {
    /// Whether `first` and `second` are one function, which takes the const arguments of `callee`.
    pub fn is_same_function(
        &self,
        first: impl ToTokens,
        second: impl ToTokens,
        callee: &Callee,
    ) -> TokenStream {
        let private = &self.private;
        let zeros = (0..callee.const_count).map(|_| quote!({ #private::zero() }));
        let arguments = quote!(::<#(#zeros),*>);
        quote!(#private::TypesOf(#first #arguments, #second #arguments).are_same())
    }

    /// Whether the function that `callee` names is the one whose translation it names. A function without
    /// the attribute hides only the former.
    ///
    /// The glob import has the translated function, if `const_fn.rs` could export it. If there is no
    /// translation, it hides the user's function too, whose type arguments could not be inferred here.
    pub fn is_translated_function(&self, callee: &Callee) -> TokenStream {
        let path = out_of_reach(&callee.path, &|_| true);
        let constants = (0..callee.const_count).map(|index| format_ident!("DENARY_{index}"));
        let is_same =
            self.is_same_function(quote!(denary_written), quote!(denary_function), callee);
        quote!({
            mod denary_callee {
                pub const fn denary_written<#(const #constants: bool),*>() {}
                pub use self::denary_written as denary_function;
            }
            const DENARY_IS_EXPORTED: bool = false;
            {
                use #path as denary_callee;
                use #path as denary_written;
                use #path as denary_function;
                {
                    use denary_callee::*;
                    !DENARY_IS_EXPORTED || #is_same
                }
            }
        })
    }
}

pub fn hidden_message(callee: &Callee) -> (String, Span) {
    let name = name(&callee.path);
    let message = format!(
        "a formula cannot call this `{name}`, which hides a function that has `#[const_exprs]`; put the attribute on it too"
    );
    (message, name.span())
}
