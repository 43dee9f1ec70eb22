//! The names that have a known meaning where a formula stands.

use std::rc::Rc;

use proc_macro2::Ident;
use quote::{ToTokens, quote};
use syn::{
    Constraint, Expr, GenericArgument, GenericParam, Generics, Path, PathArguments, TraitBound,
    TraitBoundModifier, Type, TypeParamBound, WherePredicate,
};

use super::declared::{Declared, Neighbours};
use crate::syntax::{name_of, predicates, types_and_consts};
use crate::tokens::{Code, free_names, mention};

/// What `Self` is.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Owner {
    #[default]
    Concrete,
    /// In a trait, or in a generic impl of one.
    Generic,
    /// A generic type, with no trait to look a constant up in.
    Inherent,
}

/// `const name: ty = value;`
#[derive(Clone)]
pub struct Definition {
    pub name: Ident,
    pub ty: Type,
    pub value: Expr,
}

impl Definition {
    pub fn new(name: &Ident, ty: &Type, value: &Expr) -> Self {
        Self {
            name: name.clone(),
            ty: ty.clone(),
            value: value.clone(),
        }
    }
}

/// The impl around a formula.
pub struct Implementation {
    pub trait_path: Option<Path>,
    pub self_type: Type,
    pub constants: Vec<Definition>,
    /// How many of the scope's parameters are the impl's.
    pub parameter_count: usize,
}

#[derive(Clone, Default)]
pub struct Scope {
    /// The type and const parameters.
    pub parameters: Vec<GenericParam>,
    /// Each type that a bound is on, with the trait.
    bounds: Vec<(Code, Path)>,
    pub owner: Owner,
    pub implementation: Option<Rc<Implementation>>,
    /// The items of each block around the formula that may declare names, outermost first.
    pub blocks: Vec<Rc<[Declared]>>,
    pub neighbours: Rc<Neighbours>,
}

impl Scope {
    pub fn new(neighbours: Rc<Neighbours>) -> Self {
        Self {
            neighbours,
            ..Self::default()
        }
    }

    /// Adds the parameters and the bounds of `generics`.
    pub fn with(&self, generics: &Generics) -> Self {
        let mut inner = self.clone();
        inner.parameters.extend(types_and_consts(generics).cloned());
        for predicate in predicates(generics) {
            if let WherePredicate::Type(typed) = predicate {
                inner.add_bounds(&typed.bounded_ty, &typed.bounds);
            }
        }
        inner
    }

    pub fn add_bounds<'a>(
        &mut self,
        ty: &Type,
        bounds: impl IntoIterator<Item = &'a TypeParamBound>,
    ) {
        for bound in bounds {
            let TypeParamBound::Trait(TraitBound {
                path,
                modifier: TraitBoundModifier::None,
                ..
            }) = bound
            else {
                continue;
            };
            let mut path = path.clone();
            if let Some(PathArguments::AngleBracketed(arguments)) =
                path.segments.last_mut().map(|last| &mut last.arguments)
            {
                for argument in std::mem::take(&mut arguments.args) {
                    match argument {
                        GenericArgument::Constraint(Constraint { ident, bounds, .. }) => {
                            self.add_bounds(&Type::Verbatim(quote!(#ty::#ident)), &bounds)
                        }
                        GenericArgument::AssocType(_) | GenericArgument::AssocConst(_) => {}
                        other => arguments.args.push(other),
                    }
                }
            }
            self.bounds.push((Code::new(ty), path));
        }
    }

    /// The traits that bounds in scope say `ty` has.
    pub fn traits_of(&self, ty: &Code) -> Vec<&Path> {
        let bounds = self.bounds.iter().filter(|(subject, _)| subject == ty);
        bounds.map(|(_, path)| path).collect()
    }

    pub fn parameter(&self, name: &Ident) -> Option<&GenericParam> {
        self.parameters
            .iter()
            .find(|parameter| name_of(parameter) == name)
    }

    /// Whether `name` is a generic parameter of a method or an associated type, and not of its impl.
    pub fn is_parameter_of_member(&self, name: &Ident) -> bool {
        let first = self
            .implementation
            .as_ref()
            .map_or(0, |outer| outer.parameter_count);
        self.parameters[first..]
            .iter()
            .any(|parameter| name_of(parameter) == name)
    }

    /// Whether `tokens` name an item that a block around them declares.
    pub fn names_a_local_item(&self, tokens: &impl ToTokens) -> bool {
        let mut declared = self.blocks.iter().flat_map(|block| block.iter());
        declared.any(|declared| mention(tokens, &declared.name))
    }

    pub fn is_generic_name(&self, name: &Ident) -> bool {
        self.parameter(name).is_some() || self.owner != Owner::Concrete && name == "Self"
    }

    pub fn is_generic(&self, tokens: &impl ToTokens) -> bool {
        free_names(tokens)
            .iter()
            .any(|name| self.is_generic_name(name))
    }
}
