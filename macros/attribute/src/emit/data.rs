//! A struct or an enum gains a type parameter for each formula, whose default is the constant.
//!
//! ```text
//! Input:  struct BitSet<const N: usize> { bytes: [u8; N.div_ceil(8)] }
//! Output: struct BitSet<const N: usize, L: Constant = <X as ToConst>::Const> where X: ToConst<Const = L> {
//!             bytes: L::Array<u8>,
//!         }
//! ```

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::visit_mut::VisitMut;
use syn::{Data, DeriveInput, Field, Generics, Type, TypeParam, TypeParamBound, Visibility};

use super::Emitter;
use super::bounds::Bounds;
use super::fields::Fields;
use super::fill::Filler;
use super::generics::{Subset, take_formula_bounds};
use super::paths::Hidden;
use crate::collect::names_outside_places;
use crate::plan::{Derives, Gained, Routes, only_states};
use crate::tokens::mention;

pub fn type_parameter(name: &Ident, bound: Option<TokenStream>, default: TokenStream) -> TypeParam {
    let mut parameter = TypeParam::from(name.clone());
    parameter.bounds.extend(bound.map(TypeParamBound::Verbatim));
    parameter.default = Some(Type::Verbatim(default));
    parameter
}

impl<'a> Emitter<'a> {
    /// The fields that no `cfg` removes.
    pub fn fields<'d>(&self, data: &'d mut Data) -> Vec<&'d mut Field> {
        let mut fields = match data {
            Data::Struct(data) => Vec::from_iter(&mut data.fields),
            Data::Enum(data) => {
                let variants = data
                    .variants
                    .iter_mut()
                    .filter(|variant| self.conditions.enable(variant));
                variants.flat_map(|variant| &mut variant.fields).collect()
            }
            Data::Union(_) => Vec::new(),
        };
        fields.retain(|field| self.conditions.enable(field));
        fields
    }

    pub fn data(&self, mut item: DeriveInput, hidden: &mut Hidden) -> DeriveInput {
        let routes = &Routes::new(&item.generics, self.formulas);
        let fields = self.fields(&mut item.data);
        let dependent = Vec::from_iter(
            fields
                .iter()
                .map(|field| &**field)
                .filter(|field| routes.depends(&field.ty)),
        );
        let derives = Derives::new(&item.attrs, &dependent);
        if !self.plan.item.own().is_empty() {
            if derives.needs_twin {
                self.twin(&mut item, &derives, hidden);
            }
            item.attrs
                .push(syn::parse_quote!(#[allow(private_bounds, private_interfaces)]));
        }
        if !(derives.has_unknown && self.whole_fields(&mut item, routes)) {
            self.constants(&mut item, routes, &derives, hidden);
        }
        item
    }

    /// The default of the parameter for a formula. A default may not say `P::WIDTH`, but an alias may.
    fn default(&self, gained: &Gained, generics: &Generics, hidden: &mut Hidden) -> TokenStream {
        let formula = gained.formula;
        let printer = self.printer.at(formula.span);
        let constant = printer.default_constant(gained);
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
            #[doc(hidden)]
            #[allow(type_alias_bounds)]
            type #name #parameters #clause = <#marker as #private::Beside>::Just<#constant>;
        });
        quote!(#name<#arguments>)
    }

    /// Rewrites the fields and the bounds, and returns the holders that they need.
    fn fill_data(
        &self,
        item: &mut DeriveInput,
        routes: &Routes<'a>,
        derives: &Derives,
        hidden: &mut Hidden,
    ) -> Vec<TokenStream> {
        let written = &item.generics.clone();
        let is_enum = matches!(item.data, Data::Enum(_));
        let fields = self.fields(&mut item.data);
        let used = Vec::from_iter(
            fields
                .iter()
                .flat_map(|field| names_outside_places(&field.ty)),
        );
        let names = written
            .type_params()
            .map(|parameter| parameter.ident.clone());
        let mut carrier = Fields {
            emitter: self,
            routes,
            name: &item.ident,
            generics: written,
            has_derives: derives.has_any,
            visibility: Visibility::Inherited,
            unused: names.filter(|name| !used.contains(name)).collect(),
            holders: Vec::new(),
            hidden,
        };
        for field in fields {
            carrier.visibility = if is_enum { &item.vis } else { &field.vis }.clone();
            Filler::new(self, &mut carrier).visit_type_mut(&mut field.ty);
            if derives.has_serde {
                carrier.make_associated(&mut field.ty);
            }
        }
        // The impl of a holder has these bounds, and so holds each user to them.
        for predicate in take_formula_bounds(&mut item.generics, self.formulas) {
            if !only_states(&predicate) {
                let holder = self.holder(
                    syn::parse_quote!(()),
                    predicate,
                    written,
                    &Visibility::Inherited,
                    carrier.hidden,
                );
                carrier.holders.push(holder.bound);
            }
        }
        Filler::new(self, &mut carrier).visit_generics_mut(&mut item.generics);
        carrier.holders
    }

    fn constants(
        &self,
        item: &mut DeriveInput,
        routes: &Routes<'a>,
        derives: &Derives,
        hidden: &mut Hidden,
    ) {
        let mut holders = self.fill_data(item, routes, derives, hidden);
        let plain = item.generics.clone();
        let mut bounds = Bounds::default();
        bounds.side_conditions(&self.plan.item, &self.printer);
        for gained in self.plan.item.own() {
            let Gained { name, formula, .. } = gained;
            let printer = &self.printer.at(formula.span);
            let table = printer.table_of(&formula.ty);
            let holders = std::mem::take(&mut holders);
            let bound = quote_spanned!(formula.span=> #table::Constant #(+ #holders)*);
            let parameter = type_parameter(name, Some(bound), self.default(gained, &plain, hidden));
            item.generics.params.push(parameter.into());
            bounds.has_constant(
                formula,
                printer.distinct_number(gained),
                Some(name.to_token_stream()),
                printer,
            );
        }
        bounds.add_to(&mut item.generics);
    }
}
