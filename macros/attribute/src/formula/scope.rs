//! What is known where a formula stands.

use std::cell::RefCell;
use std::collections::HashMap;

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::{Error, GenericParam, Generics, Path};

use super::Primitive;
use crate::tokens::{self, mention, self_type};

/// What the formulas of one item share.
pub struct Context {
    /// The path to `denary`.
    pub root: TokenStream,
    /// The start of each hidden name, or `None` where no item may be written beside this one.
    pub prefix: Option<String>,
    /// Every name in the item.
    pub names: Vec<String>,
    /// The type of a const argument, by its owner's name and its place, where the item shows it.
    pub hints: HashMap<(String, usize), Primitive>,
    pub callees: RefCell<Vec<Path>>,
    /// The hidden items that go beside it.
    pub beside: RefCell<Vec<TokenStream>>,
    pub errors: RefCell<HashMap<String, Error>>,
}

/// What `Self` is.
#[derive(Clone, Copy, PartialEq)]
pub enum Owner {
    Concrete,
    /// In a trait, or in an impl of one.
    Generic,
    /// A generic type, with no trait to look a constant up in.
    Inherent,
}

#[derive(Clone)]
pub struct Scope<'a> {
    pub context: &'a Context,
    pub parameters: Vec<GenericParam>,
    pub owner: Owner,
    /// The constants that an impl of a trait defines, each with the expression to put in its place.
    pub definitions: Vec<(Ident, syn::Expr)>,
    /// The name of that trait.
    pub implemented: Option<Ident>,
}

pub fn name_of(parameter: &GenericParam) -> &Ident {
    match parameter {
        GenericParam::Lifetime(lifetime) => &lifetime.lifetime.ident,
        GenericParam::Type(ty) => &ty.ident,
        GenericParam::Const(constant) => &constant.ident,
    }
}

impl<'a> Scope<'a> {
    pub fn new(context: &'a Context, generics: &Generics, owner: Owner) -> Self {
        let (parameters, definitions) = (Vec::new(), Vec::new());
        Self {
            context,
            parameters,
            owner,
            definitions,
            implemented: None,
        }
        .with(generics)
    }

    pub fn with(&self, generics: &Generics) -> Self {
        let mut inner = self.clone();
        let parameters = generics.params.iter().cloned();
        inner
            .parameters
            .extend(parameters.filter(|parameter| !matches!(parameter, GenericParam::Lifetime(_))));
        inner
    }

    pub fn parameter(&self, name: &Ident) -> Option<&GenericParam> {
        self.parameters
            .iter()
            .find(|parameter| name_of(parameter) == name)
    }

    pub fn is_generic(&self, tokens: &impl ToTokens) -> bool {
        self.owner != Owner::Concrete && mention(tokens, &self_type())
            || self
                .parameters
                .iter()
                .any(|parameter| mention(tokens, name_of(parameter)))
    }

    /// The path to `denary`, which errors show at `span`.
    pub fn root(&self, span: Span) -> TokenStream {
        tokens::map(&self.context.root, &|mut tree| {
            tree.set_span(tree.span().located_at(span));
            tree
        })
    }

    pub fn private(&self, span: Span) -> TokenStream {
        let root = self.root(span);
        quote_spanned!(span=> #root::__private::formula)
    }

    pub fn table(&self, primitive: Primitive, span: Span) -> TokenStream {
        let (private, module) = (
            self.private(span),
            format_ident!("for_{}", primitive.to_string(), span = span),
        );
        quote_spanned!(span=> #private::#module)
    }
}

impl Context {
    /// A new name for an item that goes `beside`.
    pub fn hidden_name(&self, role: &str) -> Ident {
        let prefix = self.prefix.as_deref().unwrap_or_default();
        format_ident!("{prefix}{role}{}", self.beside.borrow().len())
    }

    /// The name under which `imports` brings in the hidden type of the function `path`.
    pub fn callee(&self, path: Path) -> TokenStream {
        let Some(prefix) = &self.prefix else {
            return path.into_token_stream();
        };
        let text = |path: &Path| path.to_token_stream().to_string();
        let span = tokens::generated(syn::spanned::Spanned::span(&path));
        let mut callees = self.callees.borrow_mut();
        let index = callees
            .iter()
            .position(|known| text(known) == text(&path))
            .unwrap_or_else(|| {
                callees.push(path);
                callees.len() - 1
            });
        format_ident!("{prefix}Callee{index}", span = span).into_token_stream()
    }

    /// Imports each function that was called. One that lacks the attribute has no type of its name, and
    /// the glob then supplies its `fallback`, so that the error can be ours.
    pub fn imports(&self, fallback: fn(&Path) -> TokenStream) -> Vec<TokenStream> {
        let (callees, prefix) = (
            self.callees.borrow(),
            self.prefix.as_deref().unwrap_or_default(),
        );
        let names =
            Vec::from_iter((0..callees.len()).map(|index| format_ident!("{prefix}Callee{index}")));
        let module = format_ident!("{prefix}Callees");
        let mut imports = Vec::from_iter(
            callees
                .iter()
                .zip(&names)
                .map(|(path, name)| quote!(use #path as #name;)),
        );
        let fallbacks = callees.iter().map(fallback);
        if !imports.is_empty() {
            imports.push(quote!(mod #module { #(pub type #names = #fallbacks;)* }));
            imports.push(quote!(use #module::*;));
        }
        imports
    }

    /// A block that gives `error`, and that the compiler says no more about. The same bad expression gets
    /// the same place each time, so that it is reported once.
    pub fn report(&self, expr: &impl ToTokens, error: Error) -> TokenStream {
        let key = format!("{error} {}", expr.to_token_stream()).replace(['{', '}', ' '], "");
        let report = self
            .errors
            .borrow_mut()
            .entry(key)
            .or_insert(error)
            .to_compile_error();
        quote!({ #report })
    }
}
