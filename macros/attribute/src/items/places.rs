//! Finds the places that hold a formula: array lengths, repeat counts and const arguments.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::parse::{ParseStream, Parser};
use syn::visit_mut::{self, VisitMut};
use syn::{
    AngleBracketedGenericArguments, Error, Expr, GenericArgument, Item, Macro, PathArguments,
    PathSegment, Result, Token, Type, TypePath,
};

use crate::formula::{Formula, Primitive, Scope, Wanted, bare};
use crate::tokens::block;

/// What an item does with the formulas that are found in it.
pub trait Carrier {
    /// The const parameter that has the value of `formula`.
    fn parameter(&mut self, formula: Formula) -> Result<Ident>;

    /// Another type for `[element; formula]`, if no parameter is to carry the formula.
    fn array(&mut self, _element: &Type, _formula: &Formula) -> Option<TokenStream> {
        None
    }

    /// Another type for a named one, if no parameter is to carry the formulas among its arguments.
    fn named(&mut self, _ty: &TypePath) -> Option<TokenStream> {
        None
    }
}

pub struct Places<'a> {
    pub scope: &'a Scope<'a>,
    pub carrier: &'a mut dyn Carrier,
}

pub fn no_parameter(formula: &Formula, instead: &str) -> Error {
    Error::new_spanned(
        &formula.source,
        format!("`#[const_exprs]` cannot carry a formula here; {instead}"),
    )
}

/// Writes out each `Self::CONSTANT` that the impl defines, since a bound on an impl cannot name the
/// impl's own items.
struct Definitions<'a> {
    scope: &'a Scope<'a>,
    open: Vec<&'a Ident>,
}

impl VisitMut for Definitions<'_> {
    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        let Expr::Path(path) = expr else {
            return visit_mut::visit_expr_mut(self, expr);
        };
        let (segments, own) = (&path.path.segments, |tokens: &dyn ToTokens| {
            tokens.to_token_stream().to_string()
        });
        let is_own = match &path.qself {
            Some(qself) => {
                own(&qself.ty) == "Self"
                    && segments
                        .iter()
                        .rev()
                        .nth(1)
                        .is_none_or(|last| Some(&last.ident) == self.scope.implemented.as_ref())
            }
            None => segments.len() == 2 && segments[0].ident == "Self",
        };
        let mut definitions = self
            .scope
            .definitions
            .iter()
            .filter(|(name, _)| is_own && !self.open.contains(&name));
        if let Some((name, definition)) =
            definitions.find(|(name, _)| segments.last().is_some_and(|last| last.ident == *name))
        {
            *expr = definition.clone();
            self.open.push(name);
            self.visit_expr_mut(expr);
            self.open.pop();
        }
    }
}

/// `expr` as a formula, whatever it names.
pub fn formula(expr: &Expr, wanted: Wanted, scope: &Scope) -> Result<Formula> {
    let mut meaning = expr.clone();
    Definitions {
        scope,
        open: Vec::new(),
    }
    .visit_expr_mut(&mut meaning);
    Formula::new(bare(expr), &meaning, wanted, scope)
}

/// The formula that `expr` is, if it is one. If it is a bad one, `expr` becomes the error.
pub fn take(expr: &mut Expr, wanted: Wanted, scope: &Scope) -> Option<Formula> {
    let is_parameter = matches!(bare(expr), Expr::Path(path) if path.path.get_ident().is_some() && path.qself.is_none());
    if !scope.is_generic(expr) || is_parameter && !expr.to_token_stream().to_string().contains('(')
    {
        return None;
    }
    *expr = block(match formula(expr, wanted, scope) {
        Ok(Formula {
            lone: Some(name),
            span,
            ..
        }) => quote_spanned!(span=> { #name }),
        Ok(Formula { source, span, .. }) if !scope.is_generic(&source) => {
            quote_spanned!(span=> { #source })
        }
        Ok(formula) => return Some(formula),
        Err(error) => scope.context.report(expr, error),
    });
    None
}

/// Each const argument of `owner`, with the type that it is likely to be.
pub fn constants<'e>(
    owner: &Ident,
    arguments: &'e mut AngleBracketedGenericArguments,
    scope: &Scope,
) -> Vec<(&'e mut Expr, Wanted)> {
    let arguments = arguments
        .args
        .iter_mut()
        .filter(|argument| !matches!(argument, GenericArgument::Lifetime(_)));
    let constant = |(place, argument): (usize, &'e mut GenericArgument)| {
        let hint = scope.context.hints.get(&(owner.to_string(), place));
        let GenericArgument::Const(expr) = argument else {
            return None;
        };
        Some((expr, Wanted::Likely(hint.copied())))
    };
    arguments.enumerate().filter_map(constant).collect()
}

const LENGTH: Wanted = Wanted::Exactly(Primitive::USIZE);

impl Places<'_> {
    fn fill(&mut self, expr: &mut Expr, formula: Formula) {
        let span = formula.span;
        *expr = block(match self.carrier.parameter(formula) {
            Ok(mut name) => {
                name.set_span(span);
                quote_spanned!(span=> { #name })
            }
            Err(error) => self.scope.context.report(expr, error),
        });
    }

    fn place(&mut self, expr: &mut Expr, wanted: Wanted) {
        if let Some(formula) = take(expr, wanted, self.scope) {
            self.fill(expr, formula);
        }
    }

    fn arguments(&mut self, owner: &Ident, arguments: &mut AngleBracketedGenericArguments) {
        for (expr, wanted) in constants(owner, arguments, self.scope) {
            self.place(expr, wanted);
        }
    }
}

/// Expressions between `,` and `;`, which is what `assert_eq!`, `vec!` and their kin take.
fn separated(input: ParseStream) -> Result<Vec<(Expr, TokenStream)>> {
    let mut parts = Vec::new();
    while !input.is_empty() {
        let expr = input.parse()?;
        parts.push(match input.parse::<Option<Token![;]>>()? {
            None if !input.is_empty() => (expr, input.parse::<Token![,]>()?.into_token_stream()),
            semicolon => (expr, semicolon.into_token_stream()),
        });
    }
    Ok(parts)
}

impl VisitMut for Places<'_> {
    fn visit_type_mut(&mut self, ty: &mut Type) {
        match ty {
            Type::Array(array) => {
                self.visit_type_mut(&mut array.elem);
                let Some(formula) = take(&mut array.len, LENGTH, self.scope) else {
                    return;
                };
                match self.carrier.array(&array.elem, &formula) {
                    Some(other) => *ty = Type::Verbatim(other),
                    None => self.fill(&mut array.len, formula),
                }
            }
            Type::Path(path) => match self.carrier.named(path) {
                Some(other) => *ty = Type::Verbatim(other),
                None => self.visit_type_path_mut(path),
            },
            _ => visit_mut::visit_type_mut(self, ty),
        }
    }

    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        match expr {
            Expr::Repeat(repeat) => self.place(&mut repeat.len, LENGTH),
            Expr::MethodCall(call) => call
                .turbofish
                .iter_mut()
                .for_each(|arguments| self.arguments(&call.method, arguments)),
            _ => {}
        }
        visit_mut::visit_expr_mut(self, expr);
    }

    fn visit_path_segment_mut(&mut self, segment: &mut PathSegment) {
        if let PathArguments::AngleBracketed(arguments) = &mut segment.arguments {
            self.arguments(&segment.ident, arguments);
        }
        visit_mut::visit_path_segment_mut(self, segment);
    }

    fn visit_const_param_mut(&mut self, parameter: &mut syn::ConstParam) {
        let (Some(default), Some(primitive)) =
            (&mut parameter.default, Primitive::of(&parameter.ty))
        else {
            return;
        };
        if let Some(formula) = take(default, Wanted::Exactly(primitive), self.scope) {
            let error = no_parameter(
                &formula,
                "write it in the fields, in place of this parameter",
            );
            *default = block(self.scope.context.report(default, error));
        }
    }

    fn visit_macro_mut(&mut self, call: &mut Macro) {
        let Ok(mut parts) = separated.parse2(call.tokens.clone()) else {
            return;
        };
        let spelled = |parts: &[(Expr, TokenStream)]| {
            TokenStream::from_iter(
                parts
                    .iter()
                    .map(|(expr, separator)| quote!(#expr #separator)),
            )
        };
        let before = spelled(&parts).to_string();
        parts
            .iter_mut()
            .for_each(|(expr, _)| self.visit_expr_mut(expr));
        if spelled(&parts).to_string() != before && !call.path.is_ident("stringify") {
            call.tokens = spelled(&parts);
        }
    }

    /// It has generic parameters of its own.
    fn visit_item_mut(&mut self, item: &mut Item) {
        super::nested(item, &self.scope.context.root, &self.scope.context.hints);
    }
}
