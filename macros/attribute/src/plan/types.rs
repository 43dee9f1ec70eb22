//! Decides how a struct, an enum or an alias names each type that depends on its formulas.

use proc_macro2::Ident;
use syn::{Generics, Type, TypeParamBound, TypePath, WherePredicate};

use super::Formulas;
use crate::collect::{places_in, type_arguments, wraps};
use crate::formula::Formula;
use crate::syntax::{lone_type_name, name_of, predicates, types_and_consts};
use crate::tokens::{Code, free_names};

/// A field keeps these as they are written, and their arguments are planned one by one. That keeps the
/// field's variance, and lets the type hold itself.
const CONTAINERS: [&str; 10] = [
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

#[derive(PartialEq)]
pub enum Route {
    /// It asks nothing of a formula itself.
    Unaffected,
    /// It has no formula, but may need the item's, as `Inner<N>` does.
    Direct,
    /// It has formulas as arguments, and is valid for any constant there.
    Family,
    /// It may need a formula's value as a const parameter. A trait, which has none, then cannot name the item.
    Holder,
}

pub struct Routes<'a> {
    formulas: &'a Formulas<'a>,
    /// The type and const parameters that a formula reads.
    read: Vec<Ident>,
    constants: Vec<Ident>,
    /// Whether the item passes one formula on to another, or has a bound on one.
    needs_values: bool,
}

/// Whether it is such as `[(); N + 1]:`, which only states a formula.
pub fn only_states(predicate: &WherePredicate) -> bool {
    let is_sized = |bound: &TypeParamBound| Code::new(bound).is_word("Sized");
    matches!(predicate, WherePredicate::Type(typed) if matches!(typed.bounded_ty, Type::Array(_)) && typed.bounds.iter().all(is_sized))
}

impl<'a> Routes<'a> {
    pub fn new(generics: &Generics, formulas: &'a Formulas<'a>) -> Self {
        let all = Vec::from_iter((0..formulas.places.len()).filter_map(|index| formulas.at(index)));
        let names = Vec::from_iter(all.iter().flat_map(|formula| free_names(&formula.meaning)));
        let is_part_of = |part: &Formula, whole: &Formula| {
            let terms = whole.term.all();
            terms[1..].iter().any(|term| {
                part.term.differences(term).is_some()
                    || part.term.is_short_for(term)
                    || term.is_short_for(&part.term)
            })
        };
        let is_bound = |predicate: &WherePredicate| {
            !only_states(predicate) && !formulas.within(predicate).is_empty()
        };
        Self {
            formulas,
            read: types_and_consts(generics)
                .map(name_of)
                .filter(|name| names.contains(name))
                .cloned()
                .collect(),
            constants: generics
                .const_params()
                .map(|constant| constant.ident.clone())
                .collect(),
            needs_values: all
                .iter()
                .any(|part| all.iter().any(|whole| is_part_of(part, whole)))
                || predicates(generics).iter().any(is_bound),
        }
    }

    pub fn depends(&self, ty: impl quote::ToTokens) -> bool {
        free_names(ty).iter().any(|name| self.read.contains(name))
    }

    /// Whether `ty` may be valid only by an impl that has a formula.
    fn may_need_an_impl(&self, ty: &TypePath) -> bool {
        let wrappers = self
            .formulas
            .places
            .first()
            .map_or(&[][..], |place| &place.scope.neighbours.wrappers);
        ty.path
            .segments
            .first()
            .is_some_and(|first| self.read.contains(&first.ident))
            || wraps(&ty.clone().into(), &|inner| self.depends(inner))
            || free_names(ty).iter().any(|name| wrappers.contains(name))
    }

    pub fn of(&self, ty: &TypePath) -> Route {
        let Some(last) = ty.path.segments.last() else {
            return Route::Unaffected;
        };
        let is_constant = |argument: &Type| {
            lone_type_name(argument).is_some_and(|name| self.constants.contains(name))
        };
        let typed_places = type_arguments(ty)
            .map(|argument| places_in(argument).len())
            .sum::<usize>();
        let takes_constant =
            type_arguments(ty).any(is_constant) || places_in(ty).len() > typed_places;
        let is_container = !takes_constant && CONTAINERS.iter().any(|name| last.ident == name);
        let has_formulas = !self.formulas.within(ty).is_empty();
        if ty.qself.is_some() && self.depends(ty) {
            Route::Holder
        } else if is_container || !has_formulas && !self.depends(&last.arguments) {
            Route::Unaffected
        } else if self.needs_values || self.may_need_an_impl(ty) {
            Route::Holder
        } else if has_formulas {
            Route::Family
        } else {
            Route::Direct
        }
    }
}
