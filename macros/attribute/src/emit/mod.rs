//! The last pass: writes the item that the plan describes, and the hidden items that go beside it.
//!
//! Each kind of item has a file, which shows its input and its output. There `X` is a formula's number.

mod alias;
mod any_order;
mod assumptions;
mod bounds;
mod bridge;
mod callees;
mod concrete;
mod confirm;
mod const_fn;
mod data;
mod declaration;
mod default_method;
mod family;
mod fields;
mod fill;
mod forward;
mod function;
mod generics;
mod holder;
mod implementation;
mod number;
mod paths;
mod recipe;
mod requirement;
mod rivals;
mod self_type;
mod summary;
mod trait_item;
mod translation;
mod twin;
mod type_const;
mod types;
mod whole_fields;

use callees::Callees;
use fill::{Filler, Parameters};
use paths::{Hidden, Printer};
use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::ext::IdentExt;
use syn::visit_mut::visit_item_mut;
use syn::{Attribute, Expr, Item, Result, TypePath};

use crate::cfg::Conditions;
use crate::collect::place_at;
use crate::formula::{Formula, Function};
use crate::plan::{Carried, Formulas, Plan};
use crate::syntax::{attributes, const_arguments};
use crate::tokens::mention_self;

/// What the earlier passes found out about one item.
pub struct Emitter<'a> {
    formulas: &'a Formulas<'a>,
    plan: &'a Plan<'a>,
    conditions: &'a Conditions,
    printer: Printer<'a>,
}

impl<'a> Emitter<'a> {
    /// The formula that `expr` is, if something must carry it.
    fn formula_at(&self, expr: &Expr) -> Option<&'a Formula> {
        self.formulas.at(place_at(expr)?)
    }

    /// The formulas that are const arguments of `ty` itself.
    fn arguments(&self, ty: &TypePath) -> Vec<&'a Formula> {
        let mut path = ty.path.clone();
        let arguments = const_arguments(&mut path).into_iter();
        arguments
            .filter_map(|argument| self.formula_at(argument))
            .collect()
    }

    fn restore(&self, item: &mut Item) {
        visit_item_mut(&mut Filler::new(self, &mut Parameters(&[])), item);
    }

    fn rewrite(&self, item: &mut Item, hidden: &mut Hidden) {
        match item {
            Item::Fn(item) => {
                let function = function::Function {
                    signature: &mut item.sig,
                    body: &mut item.block,
                    member: None,
                    own: &self.plan.item,
                    outer: &Carried::default(),
                };
                // It may be a method, beside which no item can stand.
                return self.function(function, Vec::new(), self.assumptions());
            }
            Item::Impl(item) => self.implementation(item, hidden),
            Item::Trait(item) => self.trait_item(item, hidden),
            Item::Type(item) => self.alias(item, hidden),
            Item::Struct(written) => *item = self.data(written.clone().into(), hidden).into(),
            Item::Enum(written) => *item = self.data(written.clone().into(), hidden).into(),
            _ => {}
        }
        hidden.items.extend(self.assumptions());
    }
}

/// The `cfg`s among `attributes`, for what goes with their item.
fn conditions(attributes: &[Attribute]) -> TokenStream {
    let kept = attributes
        .iter()
        .filter(|attribute| attribute.path().is_ident("cfg"));
    quote!(#(#kept)*)
}

/// The start of each hidden name. Returns `None` where no item may be written beside this one.
fn prefix(item: &Item) -> Option<String> {
    let (name, kind) = match item {
        // It may be a method, and nothing else can stand in an impl.
        Item::Fn(item) if item.sig.receiver().is_some() || mention_self(&item.sig) => return None,
        Item::Fn(item) => (&item.sig.ident, "Fn"),
        Item::Enum(item) => (&item.ident, ""),
        Item::Struct(item) => (&item.ident, ""),
        Item::Trait(item) => (&item.ident, ""),
        Item::Type(item) => (&item.ident, ""),
        _ => return Some("__Impl".to_owned()),
    };
    Some(format!("__{}{kind}", name.unraw()))
}

/// `function` is the reading of the whole item, if it is a `const fn` on integers.
pub fn item(
    mut item: Item,
    function: Option<Result<Function>>,
    formulas: &Formulas,
    plan: &Plan,
    conditions: &Conditions,
    root: &TokenStream,
) -> TokenStream {
    let prefix = prefix(&item);
    let mut hidden = Hidden::new(prefix.as_deref().unwrap_or_default());
    if let (Item::Fn(item), Some(function)) = (&item, &function) {
        // One with formulas of its own may be a method.
        if formulas.places.is_empty() {
            hidden
                .items
                .extend(const_fn::hidden_items(item, function, root));
        }
    }
    let callees = Callees::of_item(
        prefix,
        formulas.enabled().flat_map(|formula| &formula.callees),
    );
    let printer = Printer::new(root, &callees, Span::call_site());
    let emitter = Emitter {
        formulas,
        plan,
        conditions,
        printer,
    };
    emitter.expand_requirements(&mut item);
    emitter.rewrite(&mut item, &mut hidden);
    // What is left needs no carrying, or is in disabled code.
    if matches!(item, Item::Enum(_) | Item::Struct(_))
        || formulas.places.iter().any(|place| !place.is_enabled)
    {
        emitter.restore(&mut item);
    }
    let mut beside = callees.imports(root);
    beside.extend(hidden.items);

    let is_data = matches!(item, Item::Enum(_) | Item::Struct(_) | Item::Type(_));
    let mut conditions = TokenStream::new();
    if let Some(attributes) = attributes(&mut item) {
        conditions = self::conditions(attributes);
        // Clippy takes a bound that has the span of `T` in `T::SIZE` for a second bound on `T`.
        if !is_data
            && formulas
                .readings
                .iter()
                .flatten()
                .any(Formula::reads_a_type)
        {
            attributes.push(syn::parse_quote!(#[allow(clippy::multiple_bound_locations)]));
        }
    }
    match item {
        // An impl has no name to make its hidden ones unique with.
        Item::Impl(_) if !beside.is_empty() => {
            quote!(#conditions const _: () = { #(#beside)* #item };)
        }
        _ => quote!(#item #(#conditions #beside)*),
    }
}
