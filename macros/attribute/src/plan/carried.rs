//! The formulas that one item or method carries, each in a generic parameter that it gains.

use proc_macro2::Ident;

use super::names::Names;
use crate::formula::Formula;
use crate::primitive::Primitive;

#[derive(Clone)]
pub struct Gained<'a> {
    pub name: Ident,
    pub formula: &'a Formula,
    /// The earlier formulas that are this one if some constants are equal, as `N + HEAD` and `N + TAIL`.
    pub rivals: Vec<&'a Formula>,
}

#[derive(Clone, Default)]
pub struct Carried<'a> {
    /// The first `inherited` belong to the impl around a method.
    all: Vec<Gained<'a>>,
    inherited: usize,
    /// Two spellings that share a parameter, such as `T::SIZE` and `<T as Wire>::SIZE`.
    pub merged: Vec<[&'a Formula; 2]>,
    /// An impl's const parameters that must be in the table for the sake of its methods' formulas.
    pub tabled: Vec<(&'a Ident, Primitive)>,
}

impl<'a> Carried<'a> {
    /// For a method, which uses the parameters of this impl where it can.
    pub fn inner(&self) -> Self {
        Self {
            all: self.all.clone(),
            inherited: self.all.len(),
            ..Self::default()
        }
    }

    pub fn own(&self) -> &[Gained<'a>] {
        &self.all[self.inherited..]
    }

    fn index(&self, formula: &Formula) -> Option<usize> {
        self.all
            .iter()
            .position(|gained| gained.formula.is_like(formula))
    }

    /// The parameter that has the value of `formula`.
    pub fn name(&self, formula: &Formula) -> Option<&Ident> {
        Some(&self.all[self.index(formula)?].name)
    }

    /// Gives `formula` a parameter, unless it has one. The name differs from those of `other`.
    pub fn carry(&mut self, formula: &'a Formula, names: &Names, other: &[Gained]) {
        if let Some(index) = self.index(formula) {
            let known = self.all[index].formula;
            if !known.is_same(formula) {
                self.merged.push([formula, known]);
            }
            return;
        }
        let is_taken = |name: &str| {
            self.all
                .iter()
                .chain(other)
                .any(|gained| gained.name == name)
        };
        let is_rival = |earlier: &&Formula| {
            earlier.primitive == formula.primitive
                && formula.term.differences(&earlier.term).is_some()
        };
        let gained = Gained {
            name: names.for_parameter(formula, is_taken),
            formula,
            rivals: self
                .all
                .iter()
                .map(|gained| gained.formula)
                .filter(is_rival)
                .collect(),
        };
        self.all.push(gained);
    }
}
