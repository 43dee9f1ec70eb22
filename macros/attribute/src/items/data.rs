//! A struct or an enum gains a type parameter for each formula, whose default is the constant.
//!
//! ```text
//! struct BitSet<const N: usize, L: Constant = <X as ToConst>::Const> where X: ToConst<Const = L> {
//!     bytes: L::Array<u8>,
//! }
//! ```
//!
//! A standard derive adds a bound for each `L::Member` in a field, which is why they work.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::visit_mut::VisitMut;
use syn::{Attribute, GenericParam, Generics, Result, Type, TypePath, Visibility, WherePredicate};

use super::borrowed::{Borrowed, formulas_in, only_states, through_trait};
use super::carried::{Carried, add_bounds};
use super::places::{Carrier, Places, no_parameter};
use crate::formula::{Context, Formula, Owner, Scope, name_of};
use crate::tokens::{mention, self_type};

/// These ask nothing of a constant, so a field keeps them as they are written.
const PLAIN: [&str; 10] = [
    "Arc",
    "Box",
    "Cell",
    "ManuallyDrop",
    "MaybeUninit",
    "Option",
    "PhantomData",
    "Rc",
    "RefCell",
    "Vec",
];

struct Fields<'a> {
    name: &'a Ident,
    scope: &'a Scope<'a>,
    /// As they were written.
    generics: Generics,
    carried: Carried<'a>,
    /// That of the field at hand.
    visibility: Visibility,
    /// The hidden traits that the first gained parameter has as bounds.
    holders: Vec<TokenStream>,
}

impl Carrier for Fields<'_> {
    fn parameter(&mut self, formula: Formula) -> Result<Ident> {
        Err(no_parameter(
            &formula,
            "a field may have one as an array's length, or as an argument of another type than this one",
        ))
    }

    fn array(&mut self, element: &Type, formula: &Formula) -> Option<TokenStream> {
        let name = self.carried.find(formula)?;
        Some(quote_spanned!(formula.span=> #name::Array<#element>))
    }

    /// Any type that depends on a formula's parameters may need that formula's bounds.
    fn named(&mut self, ty: &TypePath) -> Option<TokenStream> {
        let last = ty.path.segments.last()?;
        let is_used = |name: &Ident| {
            self.carried
                .formulas
                .iter()
                .any(|(_, formula)| mention(&formula.source, name))
        };
        let depends = self
            .scope
            .parameters
            .iter()
            .map(name_of)
            .any(|name| is_used(name) && mention(&last.arguments, name));
        let is_recursive = mention(ty, self.name) || mention(ty, &self_type());
        if !depends || is_recursive || PLAIN.iter().any(|plain| last.ident == plain) {
            return None;
        }
        let (holder, member) = through_trait(
            &ty.clone().into(),
            ty,
            &self.generics,
            &self.visibility,
            self.scope,
        );
        self.holders.push(holder);
        let (first, _) = self.carried.formulas.first()?;
        Some(quote!(#first::#member))
    }
}

/// Takes out each bound that has a formula, and gives them.
fn take_formula_bounds(generics: &mut Generics, scope: &Scope) -> Vec<WherePredicate> {
    let has_formula = |predicate: &WherePredicate| {
        !formulas_in(predicate, scope, |places, node| {
            places.visit_where_predicate_mut(node)
        })
        .formulas
        .is_empty()
    };
    let mut all = Vec::new();
    for parameter in generics.type_params_mut() {
        let (name, bounds) = (&parameter.ident, std::mem::take(&mut parameter.bounds));
        for bound in bounds {
            match syn::parse2(quote!(#name: #bound)) {
                Ok(predicate) if has_formula(&predicate) => all.push(predicate),
                _ => parameter.bounds.push(bound),
            }
        }
    }
    all.extend(std::mem::take(&mut generics.make_where_clause().predicates));
    let (taken, kept): (Vec<_>, Vec<_>) = all.into_iter().partition(has_formula);
    generics.make_where_clause().predicates.extend(kept);
    taken
}

/// The default of the parameter for `formula`. A default may not say `P::WIDTH`, but an alias may.
fn default(formula: &Formula, generics: &Generics, scope: &Scope) -> TokenStream {
    let constant = formula.constant(scope);
    if !generics
        .type_params()
        .any(|parameter| mention(&formula.source, &parameter.ident))
    {
        return constant;
    }
    let (borrowed, name) = (
        Borrowed::new(generics, &formula.source),
        scope.context.hidden_name("Default"),
    );
    let (generics, private, marker, arguments) = (
        borrowed.generics(),
        scope.private(formula.span),
        borrowed.marker(),
        borrowed.arguments(),
    );
    let (parameters, _, clause) = generics.split_for_impl();
    scope.context.beside.borrow_mut().push(quote! {
        #[allow(type_alias_bounds)]
        type #name #parameters #clause = <#marker as #private::Beside>::Just<#constant>;
    });
    quote!(#name<#arguments>)
}

pub fn expand(
    name: &Ident,
    generics: &mut Generics,
    attributes: &mut Vec<Attribute>,
    mut fields: Vec<(Visibility, &mut Type)>,
    context: &Context,
) {
    let scope = Scope::new(context, generics, Owner::Inherent);
    let mut carried = Carried::new(&scope);
    let mut places = Places {
        scope: &scope,
        carrier: &mut carried,
    };
    fields
        .iter()
        .for_each(|(_, ty)| places.visit_type_mut(&mut (**ty).clone()));
    places.visit_generics_mut(&mut generics.clone());
    let mut own = Fields {
        name,
        scope: &scope,
        generics: generics.clone(),
        carried,
        visibility: Visibility::Inherited,
        holders: Vec::new(),
    };
    for (visibility, ty) in &mut fields {
        own.visibility = visibility.clone();
        Places {
            scope: &scope,
            carrier: &mut own,
        }
        .visit_type_mut(ty);
    }
    // The impl of a hidden trait has these bounds, and so holds each user to them.
    for predicate in take_formula_bounds(generics, &scope)
        .iter()
        .filter(|predicate| !only_states(predicate))
    {
        let (holder, _) = through_trait(
            &syn::parse_quote!(()),
            predicate,
            &own.generics,
            &Visibility::Inherited,
            &scope,
        );
        own.holders.push(holder);
    }
    Places {
        scope: &scope,
        carrier: &mut own,
    }
    .visit_generics_mut(generics);
    let (mut bounds, mut holders, written) =
        (own.carried.bounds.clone(), own.holders, generics.clone());
    for (name, formula) in &own.carried.formulas {
        let (table, default) = (
            scope.table(formula.primitive, formula.span),
            default(formula, &written, &scope),
        );
        let holders = std::mem::take(&mut holders);
        generics.params.extend(syn::parse2::<GenericParam>(
            quote_spanned!(formula.span=> #name: #table::Constant #(+ #holders)* = #default),
        ));
        bounds.extend(formula.bounds(&scope, Some(name.to_token_stream())));
    }
    if !own.carried.formulas.is_empty() {
        attributes.push(syn::parse_quote!(#[allow(private_bounds, private_interfaces)]));
    }
    add_bounds(generics, bounds);
}
