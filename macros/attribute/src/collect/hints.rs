//! Guesses the type of a const argument such as `{ 1 << N }`, whose own text does not show it.
//!
//! `Q<B, S>` elsewhere in the item tells that `Q` takes the types of `B` and `S`. A wrong guess is a
//! compile error, never a wrong value.

use std::collections::HashMap;

use quote::ToTokens;
use syn::visit_mut::{self, VisitMut};
use syn::{
    ConstParam, GenericArgument, GenericParam, Generics, Ident, Item, PathArguments, PathSegment,
};

use crate::primitive::Primitive;
use crate::syntax::types_and_consts;

/// The likely type of each const argument, by the name of what takes it and by its index.
#[derive(Default)]
pub struct Hints(HashMap<(Ident, usize), Primitive>);

impl Hints {
    /// Leaves `item` as it is. Only `syn`'s mutable visitor is built, to save users' time.
    pub fn of(item: &mut Item) -> Self {
        let mut finder = Finder::default();
        finder.visit_item_mut(item);
        Self(finder.hints)
    }

    pub fn get(&self, owner: &Ident, index: usize) -> Option<Primitive> {
        self.0.get(&(owner.clone(), index)).copied()
    }
}

#[derive(Default)]
struct Finder {
    parameters: HashMap<String, Primitive>,
    hints: HashMap<(Ident, usize), Primitive>,
}

impl Finder {
    fn declare(&mut self, name: &Ident, generics: &Generics) {
        for (place, parameter) in types_and_consts(generics).enumerate() {
            if let GenericParam::Const(constant) = parameter {
                self.hints
                    .extend(Primitive::of(&constant.ty).map(|ty| ((name.clone(), place), ty)));
            }
        }
    }
}

impl VisitMut for Finder {
    fn visit_item_mut(&mut self, item: &mut Item) {
        match &*item {
            Item::Enum(item) => self.declare(&item.ident, &item.generics),
            Item::Struct(item) => self.declare(&item.ident, &item.generics),
            Item::Trait(item) => self.declare(&item.ident, &item.generics),
            Item::Type(item) => self.declare(&item.ident, &item.generics),
            _ => {}
        }
        visit_mut::visit_item_mut(self, item);
    }

    fn visit_signature_mut(&mut self, signature: &mut syn::Signature) {
        self.declare(&signature.ident, &signature.generics);
        visit_mut::visit_signature_mut(self, signature);
    }

    fn visit_trait_item_type_mut(&mut self, ty: &mut syn::TraitItemType) {
        self.declare(&ty.ident, &ty.generics);
        visit_mut::visit_trait_item_type_mut(self, ty);
    }

    fn visit_const_param_mut(&mut self, parameter: &mut ConstParam) {
        self.parameters
            .extend(Primitive::of(&parameter.ty).map(|ty| (parameter.ident.to_string(), ty)));
    }

    fn visit_path_segment_mut(&mut self, segment: &mut PathSegment) {
        if let PathArguments::AngleBracketed(arguments) = &segment.arguments {
            let arguments = arguments
                .args
                .iter()
                .filter(|argument| !matches!(argument, GenericArgument::Lifetime(_)));
            for (place, argument) in arguments.enumerate() {
                let text = argument.to_token_stream().to_string();
                let known = self.parameters.get(&text).copied();
                let known =
                    known.or(matches!(text.as_str(), "true" | "false").then_some(Primitive::BOOL));
                self.hints
                    .extend(known.map(|ty| ((segment.ident.clone(), place), ty)));
            }
        }
        visit_mut::visit_path_segment_mut(self, segment);
    }
}
