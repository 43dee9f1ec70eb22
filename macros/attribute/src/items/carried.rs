//! The const parameters that a function or an impl gains, and the bounds that infer them.
//!
//! With `X` for the number `N + 1`, the formula `N + 1` becomes `const N_PLUS_1: usize`, under:
//!
//! ```text
//! (): Entry<N>,                          N has a number
//! X: ToConst<Const = Const<N_PLUS_1>>,   infers the parameter; an impl needs this very form
//! (): Entry<N_PLUS_1, Number = X>,       lets generic code pass the result on to another formula
//! ```

use proc_macro2::{Ident, TokenStream};
use quote::{quote, quote_spanned};
use syn::{ConstParam, Generics, Result, Type, WherePredicate};

use super::places::Carrier;
use crate::formula::{Formula, Primitive, Scope};

#[derive(Clone)]
pub struct Carried<'a> {
    pub scope: Scope<'a>,
    /// The first `inherited` belong to the impl around this item.
    pub formulas: Vec<(Ident, Formula)>,
    inherited: usize,
    pub bounds: Vec<TokenStream>,
}

/// Adds those of `bounds` that are not there yet.
pub fn add_bounds(generics: &mut Generics, bounds: impl IntoIterator<Item = TokenStream>) {
    let mut added = Vec::new();
    for bound in bounds {
        if !added.contains(&bound.to_string()) {
            added.push(bound.to_string());
            generics
                .make_where_clause()
                .predicates
                .extend(syn::parse2::<WherePredicate>(bound));
        }
    }
}

impl<'a> Carried<'a> {
    pub fn new(scope: &Scope<'a>) -> Self {
        Self {
            scope: scope.clone(),
            formulas: Vec::new(),
            inherited: 0,
            bounds: Vec::new(),
        }
    }

    /// For a method, which uses the parameters of this impl where it can.
    pub fn inner(&self) -> Self {
        Self {
            inherited: self.formulas.len(),
            bounds: Vec::new(),
            ..self.clone()
        }
    }

    /// The parameter that already has the value of `formula`.
    pub fn find(&mut self, formula: &Formula) -> Option<Ident> {
        let (name, known) = self
            .formulas
            .iter()
            .find(|(_, known)| known.is_like(formula))?;
        if !known.is_spelled_as(formula) {
            let (private, ours, theirs) = (
                self.scope.private(formula.span),
                &formula.number,
                &known.number,
            );
            self.bounds
                .push(quote_spanned!(formula.span=> #ours: #private::Is<#theirs>));
        }
        Some(name.clone())
    }

    /// Keeps `formula` a type of its own, where it differs from an earlier one only in concrete parts.
    fn set_apart(&self, formula: &mut Formula) {
        let (root, span, (outline, parts)) = (
            self.scope.root(formula.span),
            formula.span,
            &formula.outline,
        );
        let private = self.scope.private(span);
        for (_, earlier) in self.formulas.iter().filter(|(_, earlier)| {
            earlier.outline.0 == *outline && earlier.primitive == formula.primitive
        }) {
            let both = |all, (ours, theirs)| quote_spanned!(span=> #root::__private::And<#all, #private::IsSame<#ours, #theirs>>);
            let are_equal = parts
                .iter()
                .zip(&earlier.outline.1)
                .fold(quote_spanned!(span=> #root::True), both);
            let number = &formula.number;
            formula.number = quote_spanned!(span=> #private::Apart<#are_equal, #number>);
        }
    }

    /// Gives `formula` a name that nothing else in the item has.
    pub fn add(&mut self, mut formula: Formula, other_names: &[(Ident, Formula)]) -> Ident {
        let is_free = |name: &String| {
            !self.scope.context.names.contains(name)
                && self
                    .formulas
                    .iter()
                    .chain(other_names)
                    .all(|(known, _)| known != name)
        };
        let numbered = (2..).map(|count| format!("{}_{count}", formula.name));
        let name = [formula.name.clone()]
            .into_iter()
            .chain(numbered)
            .find(is_free)
            .unwrap_or_default();
        let name = Ident::new(&name, formula.span);
        self.set_apart(&mut formula);
        self.formulas.push((name.clone(), formula));
        name
    }

    pub fn own(&self) -> &[(Ident, Formula)] {
        &self.formulas[self.inherited..]
    }

    pub fn add_to(&self, generics: &mut Generics) {
        let mut bounds = self.bounds.clone();
        for (name, formula) in self.own() {
            let (number, span) = (&formula.number, formula.span);
            let (table, root) = (
                self.scope.table(formula.primitive, span),
                self.scope.root(span),
            );
            let mut parameter: ConstParam = syn::parse_quote_spanned!(span=> const #name: usize);
            parameter.ty = Type::Verbatim(formula.primitive.path(span));
            generics.params.push(parameter.into());
            bounds.extend(formula.bounds(
                &self.scope,
                Some(quote_spanned!(span=> #table::Const<{ #name }>)),
            ));
            bounds.push(quote_spanned!(span=> (): #table::Entry<{ #name }, Number = #number>));
            // `exact_into` ties `Array<T, N>` to `[T; N::USIZE]` through this.
            bounds.extend(formula.natural.iter().map(|natural| quote_spanned!(span=> #root::Const<{ #name }>: #root::ToNat<ConstAsNat = #natural>)));
        }
        add_bounds(generics, [bounds, self.decoys()].concat());
    }

    /// With one bound in scope, the solver would take it for any `Entry<_>`, and so infer a callee's
    /// constant wrongly. A second makes it wait.
    pub fn decoys(&self) -> Vec<TokenStream> {
        let formulas = self.own().iter().map(|(_, formula)| formula);
        let primitives = formulas.flat_map(|formula| {
            formula
                .parameters
                .iter()
                .map(|(_, primitive)| *primitive)
                .chain([formula.primitive])
        });
        let decoy = |primitive| {
            let table = self.scope.table(primitive, proc_macro2::Span::call_site());
            let zero = if primitive == Primitive::BOOL {
                quote!(false)
            } else {
                quote!(0)
            };
            quote!((): #table::Entry<#zero>)
        };
        primitives.map(decoy).collect()
    }
}

impl Carrier for Carried<'_> {
    fn parameter(&mut self, formula: Formula) -> Result<Ident> {
        Ok(self
            .find(&formula)
            .unwrap_or_else(|| self.add(formula, &[])))
    }
}
