//! The third pass: decides which item or method carries each formula. The result is plain data.
//!
//! A function or an impl gains a const parameter for each formula. Users name a struct, an alias or a
//! trait, so those cannot, and reach the constant through an associated type.

mod carried;
mod derives;
mod members;
mod names;
mod types;

use std::collections::HashMap;

pub use carried::{Carried, Gained};
pub use derives::{Derives, listed};
use names::Names;
use proc_macro2::Ident;
use quote::ToTokens;
use syn::{Error, GenericParam, Item, Result};
pub use types::{Route, Routes, only_states};

use crate::collect::{Place, Position, places_in};
use crate::formula::Formula;
use crate::tokens::free_names;

/// An item's places, and what was read at each.
pub struct Formulas<'a> {
    pub places: &'a [Place],
    pub readings: &'a [Result<Formula>],
    names: Names,
}

#[derive(Default)]
pub struct Plan<'a> {
    /// What the item itself gains.
    pub item: Carried<'a>,
    /// What each method gains, by its index among the members.
    pub methods: HashMap<usize, Carried<'a>>,
    /// For a trait's default method: what the hidden impl that takes its body gains.
    pub defaults: HashMap<usize, Carried<'a>>,
    /// Why nothing can carry the formula at a place, by the place's number.
    pub refusals: HashMap<usize, Error>,
}

/// The error for a formula at a place where nothing can carry it.
pub fn cannot_carry(formula: &Formula, instead: &str) -> Error {
    let message = format!("`#[const_exprs]` cannot carry a formula here; {instead}");
    Error::new_spanned(&formula.written, message)
}

impl<'a> Formulas<'a> {
    pub fn new(item: &Item, places: &'a [Place], readings: &'a [Result<Formula>]) -> Self {
        Self {
            places,
            readings,
            names: Names::of(item),
        }
    }

    /// The formula at the place `index`, if it needs a parameter or would without a `cfg`.
    fn written_at(&self, index: usize) -> Option<&'a Formula> {
        let is_carried = !matches!(
            self.places[index].position,
            Position::Requirement | Position::TypeConst(_)
        );
        self.readings[index]
            .iter()
            .find(|formula| is_carried && formula.needs_carrying())
    }

    /// The formula at the place `index`, if something must carry it.
    pub fn at(&self, index: usize) -> Option<&'a Formula> {
        self.written_at(index)
            .filter(|_| self.places[index].is_enabled)
    }

    /// The formula at the place `index`, even if stable Rust can take its meaning as it is.
    pub fn enabled_at(&self, index: usize) -> Option<&'a Formula> {
        self.readings[index]
            .iter()
            .find(|_| self.places[index].is_enabled)
    }

    /// Whether the place `index` stays as it was written. rustc takes some repeat counts that name a type
    /// parameter, such as `size_of::<*const T>()`, so it is left to judge one that is no formula.
    pub fn is_left(&self, index: usize) -> bool {
        let place = &self.places[index];
        let is_const =
            |name: &Ident| matches!(place.scope.parameter(name), Some(GenericParam::Const(_)));
        let is_wrong_elsewhere = |(other, reading): (&Place, &Result<Formula>)| {
            reading.is_err() && other.is_enabled && !matches!(other.position, Position::Count)
        };
        !place.is_enabled
            || self.readings[index].is_err()
                && !free_names(&place.written).iter().any(is_const)
                && !self
                    .places
                    .iter()
                    .zip(self.readings)
                    .any(is_wrong_elsewhere)
    }

    pub fn enabled(&self) -> impl Iterator<Item = &'a Formula> {
        (0..self.places.len()).filter_map(|index| self.enabled_at(index))
    }

    /// The formulas in a part of the item that something must carry.
    pub fn within(&self, tokens: impl ToTokens) -> Vec<&'a Formula> {
        places_in(tokens)
            .into_iter()
            .filter_map(|index| self.at(index))
            .collect()
    }

    /// The numbers of the places in one member, or with `None` outside the members.
    pub fn of_member(&self, member: Option<usize>) -> impl Iterator<Item = usize> {
        // The places are in the order of the members.
        let start = self.places.partition_point(|place| place.member < member);
        start..self.places.partition_point(|place| place.member <= member)
    }

    /// Adds a parameter for each formula at these places.
    pub fn carry(
        &self,
        mut carried: Carried<'a>,
        places: impl IntoIterator<Item = usize>,
    ) -> Carried<'a> {
        for index in places {
            if let Some(formula) = self.written_at(index) {
                carried.carry(formula, self.places[index].is_enabled, &self.names, &[]);
            }
        }
        carried
    }

    /// The same for an item whose parameters no caller counts, so that a disabled formula needs none.
    pub fn carry_enabled(&self, places: impl IntoIterator<Item = usize>) -> Carried<'a> {
        self.carry(
            Carried::default(),
            places
                .into_iter()
                .filter(|&index| self.places[index].is_enabled),
        )
    }
}

pub fn plan<'a>(item: &Item, formulas: &Formulas<'a>) -> Plan<'a> {
    let outside_members = || formulas.carry_enabled(formulas.of_member(None));
    match item {
        Item::Impl(item) => members::of_impl(item, outside_members(), formulas),
        Item::Trait(item) => members::of_trait(item, formulas),
        Item::Fn(_) => Plan {
            item: formulas.carry(Carried::default(), formulas.of_member(None)),
            ..Plan::default()
        },
        Item::Type(_) => Plan::default(),
        _ => Plan {
            item: outside_members(),
            ..Plan::default()
        },
    }
}
