//! A struct or an enum gains a type parameter for each formula, whose default is the constant.
//!
//! ```text
//! Input:  struct BitSet<const N: usize> { bytes: [u8; N.div_ceil(8)] }
//! Output: struct BitSet<const N: usize, L: Constant = <X as ToConst>::Const> where X: ToConst<Const = L> {
//!             bytes: L::Array<u8>,
//!         }
//! ```
//!
//! A standard derive adds a bound for each `L::Member` in a field, which is why they work.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::visit_mut::VisitMut;
use syn::{Attribute, Generics, Result, Type, TypeParam, TypeParamBound, TypePath, Visibility};

use super::Emitter;
use super::bounds::Bounds;
use super::fill::{Carrier, Filler};
use super::generics::{Subset, only_states, take_formula_bounds};
use super::holder::Holder;
use super::paths::Hidden;
use crate::formula::Formula;
use crate::plan::{Gained, cannot_carry};
use crate::syntax::{name_of, types_and_consts};
use crate::tokens::{mention, mention_self};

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

/// The parts of a struct or an enum.
pub struct Data<'d> {
    pub name: &'d Ident,
    pub attributes: &'d mut Vec<Attribute>,
    pub generics: &'d mut Generics,
    pub fields: Vec<(&'d Visibility, &'d mut Type)>,
}

struct Fields<'c, 'a> {
    emitter: &'c Emitter<'a>,
    name: &'c Ident,
    /// The generics as they were written.
    generics: &'c Generics,
    /// The visibility of the field being rewritten.
    visibility: &'c Visibility,
    /// The hidden traits that the first gained parameter has as bounds.
    holders: Vec<TokenStream>,
    hidden: &'c mut Hidden,
}

impl<'a> Carrier<'a> for Fields<'_, 'a> {
    fn parameter(&mut self, formula: &Formula) -> Result<Ident> {
        Err(cannot_carry(
            formula,
            "a field may have one as an array's length, or as an argument of another type than this one",
        ))
    }

    fn array(&mut self, element: &Type, formula: &Formula) -> Option<TokenStream> {
        let name = self.emitter.plan.item.name(formula)?;
        Some(quote_spanned!(formula.span=> #name::Array<#element>))
    }

    /// Any type that depends on a formula's parameters may need that formula's bounds.
    fn named(&mut self, ty: &TypePath) -> Option<TokenStream> {
        let gained = self.emitter.plan.item.own();
        let first = &gained.first()?.name;
        let last = ty.path.segments.last()?;
        let is_read = |name: &Ident| {
            gained
                .iter()
                .any(|gained| mention(&gained.formula.meaning, name))
        };
        let mut names = types_and_consts(self.generics).map(name_of);
        let depends = names.any(|name| is_read(name) && mention(&last.arguments, name));
        let is_recursive = mention(ty, self.name) || mention_self(ty);
        if !depends || is_recursive || PLAIN.iter().any(|plain| last.ident == plain) {
            return None;
        }
        let Holder { bound, member } = self.emitter.holder(
            ty.clone().into(),
            ty,
            self.generics,
            self.visibility,
            self.hidden,
        );
        self.holders.push(bound);
        Some(quote!(#first::#member))
    }
}

impl Emitter<'_> {
    /// The default of the parameter for a formula. A default may not say `P::WIDTH`, but an alias may.
    fn default(&self, gained: &Gained, generics: &Generics, hidden: &mut Hidden) -> TokenStream {
        let formula = gained.formula;
        let printer = self.printer.at(formula.span);
        let constant = printer.constant(formula, &printer.distinct_number(gained));
        if !generics
            .type_params()
            .any(|parameter| mention(&formula.meaning, &parameter.ident))
        {
            return constant;
        }
        let subset = Subset::new(generics, &formula.meaning.to_token_stream());
        let name = hidden.name("Default");
        let private = &printer.private;
        let marker = subset.marker();
        let arguments = subset.arguments();
        let generics = subset.generics();
        let (parameters, _, clause) = generics.split_for_impl();
        hidden.items.push(quote! {
            #[allow(type_alias_bounds)]
            type #name #parameters #clause = <#marker as #private::Beside>::Just<#constant>;
        });
        quote!(#name<#arguments>)
    }

    pub fn data(&self, data: Data, hidden: &mut Hidden) {
        let Data {
            name,
            attributes,
            generics,
            fields,
        } = data;
        let written = &generics.clone();
        let inherited = &Visibility::Inherited;
        let mut carrier = Fields {
            emitter: self,
            name,
            generics: written,
            visibility: inherited,
            holders: Vec::new(),
            hidden,
        };
        for (visibility, ty) in fields {
            carrier.visibility = visibility;
            Filler::new(self, &mut carrier).visit_type_mut(ty);
        }
        // The impl of a holder has these bounds, and so holds each user to them.
        for predicate in take_formula_bounds(generics, self.formulas) {
            if !only_states(&predicate) {
                let holder = self.holder(
                    syn::parse_quote!(()),
                    predicate,
                    written,
                    inherited,
                    carrier.hidden,
                );
                carrier.holders.push(holder.bound);
            }
        }
        Filler::new(self, &mut carrier).visit_generics_mut(generics);
        let mut holders = carrier.holders;
        let plain = generics.clone();
        let mut bounds = Bounds::default();
        bounds.side_conditions(&self.plan.item, &self.printer);
        for gained in self.plan.item.own() {
            let Gained { name, formula, .. } = gained;
            let printer = &self.printer.at(formula.span);
            let table = printer.table_of(&formula.ty);
            let holders = std::mem::take(&mut holders);
            let mut parameter = TypeParam::from(name.clone());
            parameter.bounds.push(TypeParamBound::Verbatim(
                quote_spanned!(formula.span=> #table::Constant #(+ #holders)*),
            ));
            parameter.default = Some(Type::Verbatim(self.default(gained, &plain, hidden)));
            generics.params.push(parameter.into());
            bounds.has_constant(
                formula,
                printer.distinct_number(gained),
                Some(name.to_token_stream()),
                printer,
            );
        }
        if !self.plan.item.own().is_empty() {
            attributes.push(syn::parse_quote!(#[allow(private_bounds, private_interfaces)]));
        }
        bounds.add_to(generics);
    }
}
