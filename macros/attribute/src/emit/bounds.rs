//! The const parameters that a function or an impl gains, and the bounds that infer them.
//!
//! With `X` for the number `N + 1`, the formula `N + 1` becomes `const N_PLUS_1: usize`, under:
//!
//! ```text
//! (): Entry<N>,                          N has a number
//! X: ToConst<Const = Const<N_PLUS_1>>,   infers the parameter; an impl needs this very form
//! (): Entry<N_PLUS_1, Number = X>,       lets generic code pass the result on to another formula
//! ```

use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::{ConstParam, Generics, PredicateType, Type, TypeParamBound, WherePredicate};

use super::paths::Printer;
use crate::formula::{Check, Formula, Ty};
use crate::plan::{Carried, Gained};
use crate::primitive::Primitive;

/// `subject: requirement`
pub fn predicate(subject: TokenStream, requirement: TokenStream, span: Span) -> WherePredicate {
    WherePredicate::Type(PredicateType {
        lifetimes: None,
        bounded_ty: Type::Verbatim(subject),
        colon_token: syn::Token![:](span),
        bounds: [TypeParamBound::Verbatim(requirement)]
            .into_iter()
            .collect(),
    })
}

pub fn const_parameter(name: &Ident, ty: TokenStream) -> ConstParam {
    let span = name.span();
    ConstParam {
        attrs: Vec::new(),
        const_token: syn::Token![const](span),
        ident: name.clone(),
        colon_token: syn::Token![:](span),
        ty: Type::Verbatim(ty),
        eq_token: None,
        default: None,
    }
}

/// The bounds that one `where` clause gains, each of them once.
#[derive(Default)]
pub struct Bounds {
    pub predicates: Vec<WherePredicate>,
    /// An impl's bounds must have nothing to evaluate, as `summary.rs` explains.
    is_of_a_function: bool,
    entries: Vec<Ident>,
    checks: Vec<Check>,
    decoys: Vec<Ty>,
}

impl Bounds {
    pub fn of_function() -> Self {
        Self {
            is_of_a_function: true,
            ..Self::default()
        }
    }

    pub fn push(&mut self, subject: TokenStream, requirement: TokenStream, printer: &Printer) {
        self.predicates
            .push(predicate(subject, requirement, printer.span));
    }

    /// That the const parameter `name` is in its table.
    pub fn entry(&mut self, name: &Ident, primitive: Primitive, printer: &Printer) {
        if !self.entries.contains(name) {
            self.entries.push(name.clone());
            let table = printer.table(primitive);
            let span = printer.span;
            self.push(
                quote_spanned!(span=> ()),
                quote_spanned!(span=> #table::Entry<{ #name }>),
                printer,
            );
        }
    }

    pub fn entries(&mut self, formula: &Formula, printer: &Printer) {
        for (name, primitive) in &formula.parameters {
            self.entry(name, *primitive, printer);
        }
    }

    /// That each type in `formula` is the one that it was taken for.
    pub fn checks(&mut self, formula: &Formula, printer: &Printer) {
        for check in &formula.checks {
            if !self.checks.contains(check) {
                self.checks.push(check.clone());
                self.push(
                    printer.ty(&check.claim),
                    printer.generic("Is", &[printer.ty(&check.taken)]),
                    printer,
                );
            }
        }
    }

    /// That `formula`, as the type `number`, has a constant, which is `known` if that is given.
    pub fn has_constant(
        &mut self,
        formula: &Formula,
        number: TokenStream,
        known: Option<TokenStream>,
        printer: &Printer,
    ) {
        self.entries(formula, printer);
        self.checks(formula, printer);
        let table = printer.table_of(&formula.ty);
        let known = known.into_iter();
        self.push(
            number,
            quote_spanned!(printer.span=> #table::ToConst #(<Const = #known>)*),
            printer,
        );
    }

    /// What `carried` needs besides the bounds of its own formulas.
    pub fn side_conditions(&mut self, carried: &Carried, printer: &Printer) {
        for [ours, theirs] in &carried.merged {
            let printer = printer.at(ours.span);
            self.push(
                printer.number(&ours.term),
                printer.generic("Is", &[printer.number(&theirs.term)]),
                &printer,
            );
        }
        for (name, primitive) in &carried.tabled {
            self.entry(name, *primitive, printer);
        }
    }

    /// The bounds that infer each const parameter of `carried`.
    pub fn inferring(&mut self, carried: &Carried, printer: &Printer) {
        for (index, gained) in carried.own().iter().enumerate() {
            let Gained { name, formula, .. } = gained;
            let printer = &printer.at(formula.span);
            let Printer {
                span,
                root,
                private,
                ..
            } = printer;
            let table = printer.table_of(&formula.ty);
            let constant = quote_spanned!(*span=> #table::Const<{ #name }>);
            if !gained.is_enabled {
                let zero = printer.zero(&formula.ty);
                let arguments = [
                    quote!(#index),
                    quote!(#table::Const<#zero>),
                    quote!(Const = #constant),
                ];
                self.push(quote!(()), printer.generic("Disabled", &arguments), printer);
                continue;
            }
            let number = printer.distinct_number(gained);
            self.has_constant(formula, number.clone(), Some(constant.clone()), printer);
            // rustc sorts errors by position, and shows one at the argument only if its type names that
            // argument's parameter. So a false condition gets its error about `true` and `false` first.
            let unit = if self.is_of_a_function && formula.ty == Ty::Known(Primitive::BOOL) {
                quote_spanned!(*span=> <#number as #private::Beside>::Just<()>)
            } else {
                quote_spanned!(*span=> ())
            };
            self.push(
                unit,
                quote_spanned!(*span=> #table::Entry<{ #name }, Number = #number>),
                printer,
            );
            // `exact_into` ties `Array<T, N>` to `[T; N::USIZE]` through this.
            if let Some(natural) = formula.natural() {
                self.push(
                    constant,
                    quote_spanned!(*span=> #root::ToNat<ConstAsNat = #natural>),
                    printer,
                );
            }
        }
    }

    /// With one bound in scope, the solver would take it for any `Entry<_>`, and so infer a callee's
    /// constant wrongly. A second makes it wait.
    pub fn decoys(&mut self, carried: &Carried, printer: &Printer) {
        for Gained { formula, .. } in carried.own().iter().filter(|gained| gained.is_enabled) {
            let read = formula
                .parameters
                .iter()
                .map(|(_, primitive)| Ty::Known(*primitive));
            for ty in read.chain([formula.ty.clone()]) {
                self.decoy(ty, printer);
            }
        }
    }

    pub fn decoy(&mut self, ty: Ty, printer: &Printer) {
        if !self.decoys.contains(&ty) {
            let table = printer.table_of(&ty);
            let zero = printer.zero(&ty);
            self.push(quote!(()), quote!(#table::Entry<#zero>), printer);
            self.decoys.push(ty);
        }
    }

    pub fn add_to(self, generics: &mut Generics) {
        if !self.predicates.is_empty() {
            generics
                .make_where_clause()
                .predicates
                .extend(self.predicates);
        }
    }

    /// Adds the const parameters of `carried`, with all their bounds and with these.
    pub fn gain(mut self, generics: &mut Generics, carried: &Carried, printer: &Printer) {
        add_parameters(generics, carried, printer);
        self.side_conditions(carried, printer);
        self.inferring(carried, printer);
        self.decoys(carried, printer);
        self.add_to(generics);
    }
}

pub fn add_parameters(generics: &mut Generics, carried: &Carried, printer: &Printer) {
    for gained in carried.own() {
        let ty = printer.parameter_type(&gained.formula.ty);
        generics
            .params
            .push(const_parameter(&gained.name, ty).into());
    }
}

pub fn gain(generics: &mut Generics, carried: &Carried, printer: &Printer) {
    Bounds::default().gain(generics, carried, printer);
}
