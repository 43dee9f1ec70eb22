//! The names that have a known meaning where a formula stands.

use std::rc::Rc;

use proc_macro2::Ident;
use quote::ToTokens;
use syn::{Expr, GenericParam, Generics, Path, Type};

use crate::syntax::{name_of, types_and_consts};
use crate::tokens::free_names;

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

/// The impl around a formula.
pub struct Implementation {
    pub trait_path: Option<Path>,
    pub constants: Vec<Definition>,
}

#[derive(Clone, Default)]
pub struct Scope {
    /// The type and const parameters.
    pub parameters: Vec<GenericParam>,
    pub owner: Owner,
    pub implementation: Option<Rc<Implementation>>,
}

impl Scope {
    pub fn with(&self, generics: &Generics) -> Self {
        let mut inner = self.clone();
        inner.parameters.extend(types_and_consts(generics).cloned());
        inner
    }

    pub fn parameter(&self, name: &Ident) -> Option<&GenericParam> {
        self.parameters
            .iter()
            .find(|parameter| name_of(parameter) == name)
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
