//! A type with formulas among its arguments, for an item that knows each constant only as a type.
//!
//! ```text
//! Input:  Bits<{ N + 1 }>
//! Output: <Const<…> as Constant>::Fill<Family>
//!         impl Family for Family { type Of<const M: usize> = Bits<M>; }
//! ```
//!
//! In a trait a holder would not do. Its bound would be in scope when an impl is compared with the trait,
//! and would hide what the type is.

use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote};
use syn::visit_mut::VisitMut;
use syn::{Generics, Lifetime, Result, TypePath, Visibility};

use super::Emitter;
use super::fill::{Carrier, Filler, Parameters};
use super::generics::{Subset, take_formula_bounds};
use super::paths::Hidden;
use crate::formula::{Formula, Ty};
use crate::syntax::predicates;
use crate::tokens::map;

/// A const argument that a family leaves open.
pub struct Hole {
    pub ty: Ty,
    /// A type such as `Const<12>`, to fill it with.
    pub constant: TokenStream,
}

pub fn hole_name(index: usize) -> Ident {
    format_ident!("DENARY_HOLE{index}")
}

/// A type with holes, and what a hidden struct needs to hold it.
pub struct Family<'f> {
    /// It names each hole, and the parameters of `subset`.
    pub body: TokenStream,
    pub holes: Vec<Hole>,
    pub subset: Subset,
    /// What stands for those parameters where the type is used.
    pub arguments: TokenStream,
    /// The body as it is written where the type is used.
    pub shape: TokenStream,
    /// The lifetimes that the body names, and the shape leaves out.
    pub elided: Vec<Lifetime>,
    pub visibility: &'f Visibility,
}

/// Gives each formula of a type a hole.
#[derive(Default)]
struct Holes<'a>(Vec<&'a Formula>);

impl<'a> Carrier<'a> for Holes<'a> {
    fn parameter(&mut self, formula: &'a Formula) -> Result<Ident> {
        if !self.0.iter().any(|known| known.is_same(formula)) {
            self.0.push(formula);
        }
        Ok(hole_name(
            self.0
                .iter()
                .take_while(|known| !known.is_same(formula))
                .count(),
        ))
    }
}

impl<'a> Emitter<'a> {
    /// The family of a type in a struct or an alias. `constant` returns the constant of a formula there.
    pub fn family_in_type(
        &self,
        ty: &TypePath,
        generics: &Generics,
        visibility: &Visibility,
        constant: impl Fn(&'a Formula) -> TokenStream,
        hidden: &mut Hidden,
    ) -> TokenStream {
        let mut subset = Subset::new(generics, &ty.to_token_stream());
        let mut generics = subset.generics();
        let stated = take_formula_bounds(&mut generics, self.formulas);
        Filler::new(self, &mut Parameters(&[])).visit_generics_mut(&mut generics);
        self.stating(&self.formulas.within(quote!(#(#stated)*)))
            .add_to(&mut generics);
        subset.predicates = predicates(&generics);
        let mut body = ty.clone();
        let mut holes = Holes::default();
        Filler::new(self, &mut holes).visit_type_path_mut(&mut body);
        let hole = |formula: &'a Formula| Hole {
            ty: formula.ty.clone(),
            constant: constant(formula),
        };
        let family = Family {
            body: body.to_token_stream(),
            holes: holes.0.into_iter().map(hole).collect(),
            arguments: subset.arguments(),
            subset,
            shape: body.into_token_stream(),
            elided: Vec::new(),
            visibility,
        };
        self.family(family, hidden)
    }

    /// `body`, with zero in each hole.
    fn zeroed(&self, body: &TokenStream, holes: &[Hole]) -> TokenStream {
        map(body, &|tree| {
            let index = (0..holes.len()).find(
                |&index| matches!(&tree, TokenTree::Ident(name) if *name == hole_name(index)),
            );
            index.map_or(tree, |index| {
                Group::new(Delimiter::None, self.printer.zero(&holes[index].ty)).into()
            })
        })
    }

    /// Declares a struct for each hole, and returns the type with its holes filled.
    pub fn family(&self, family: Family, hidden: &mut Hidden) -> TokenStream {
        let Family {
            mut body,
            holes,
            subset,
            arguments,
            shape,
            elided,
            visibility,
        } = family;
        // An impl assumes `T: 'a` only from the types in its header, so the header has the type too.
        let shape =
            (subset.has_lifetimes() || !elided.is_empty()).then(|| self.zeroed(&shape, &holes));
        let own_shape = shape.as_ref().map(|_| self.zeroed(&body, &holes));
        let shape_parameter = shape
            .as_ref()
            .map(|_| quote!(DenaryShape: ?::core::marker::Sized));
        let shape_marker = shape
            .as_ref()
            .map(|_| quote!(::core::marker::PhantomData<DenaryShape>));
        let Subset {
            parameters,
            predicates,
        } = &subset;
        let declared = subset.declared();
        let own_arguments = subset.arguments();
        let marker = subset.marker();
        let tables = Vec::from_iter(holes.iter().map(|hole| self.printer.table_of(&hole.ty)));
        let types = Vec::from_iter(
            holes
                .iter()
                .map(|hole| self.printer.parameter_type(&hole.ty)),
        );
        let values = Vec::from_iter((0..holes.len()).map(hole_name));
        let constants =
            Vec::from_iter((0..holes.len()).map(|index| format_ident!("DenaryConstant{index}")));
        // Each family fills one hole. It knows the values before that one, and holds the constants after it.
        for index in (0..holes.len()).rev() {
            let name = hidden.name("Family");
            let table = &tables[index];
            let value = &values[index];
            let ty = &types[index];
            let known = &values[..index];
            let known_types = &types[..index];
            let later = &constants[index + 1..];
            let later_tables = &tables[index + 1..];
            let own = quote!(#(const #known: #known_types,)* #(#later: #later_tables::Constant,)*);
            let family = quote!(#name<#own_arguments #(#known,)* #(#later,)* #own_shape>);
            hidden.items.extend([
                quote!(#[doc(hidden)] #visibility struct #name<#declared #own #shape_parameter>(#marker, #(#later,)* #shape_marker);),
                quote! {
                    impl<#(#elided,)* #(#parameters,)* #own> #table::Family for #family where #(#predicates,)* {
                        type Of<const #value: #ty> = #body;
                    }
                },
            ]);
            body = if index > 0 {
                let constant = &constants[index];
                quote!(<#constant as #table::Constant>::Fill<#family>)
            } else {
                let first = &holes[0].constant;
                let later = holes[1..].iter().map(|hole| &hole.constant);
                let family = quote!(#name<#arguments #(#later,)* #shape>);
                // A derive adds a bound only for a path that starts with a parameter.
                match syn::parse2::<Ident>(first.clone()) {
                    Ok(parameter) => quote!(#parameter::Fill<#family>),
                    Err(_) => quote!(<#first as #table::Constant>::Fill<#family>),
                }
            };
        }
        body
    }
}
