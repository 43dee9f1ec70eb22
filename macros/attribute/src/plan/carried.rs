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
    /// A formula that is only in code that `cfg` removes is not computed, but keeps its parameter.
    pub is_enabled: bool,
}

impl Gained<'_> {
    /// Whether the solver has nothing to evaluate in its number while its parameters are generic.
    pub fn is_stuck(&self) -> bool {
        self.rivals.is_empty() && self.formula.term.is_stuck()
    }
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

    /// Adds a parameter that is disabled. Its name differs from those of `other`.
    fn add(&mut self, formula: &'a Formula, names: &Names, other: &[Gained]) -> usize {
        let is_taken = |name: &str| {
            self.all
                .iter()
                .chain(other)
                .any(|gained| gained.name == name)
        };
        let name = names.for_parameter(formula, is_taken);
        self.all.push(Gained {
            name,
            formula,
            rivals: Vec::new(),
            is_enabled: false,
        });
        self.all.len() - 1
    }

    /// Gives `formula` a parameter, unless it has one.
    pub fn carry(
        &mut self,
        formula: &'a Formula,
        is_enabled: bool,
        names: &Names,
        other: &[Gained],
    ) {
        let index = self
            .index(formula)
            .unwrap_or_else(|| self.add(formula, names, other));
        let known = &self.all[index];
        if is_enabled && !known.is_enabled {
            let is_rival = |other: &&Formula| {
                other.ty == formula.ty && formula.term.differences(&other.term).is_some()
            };
            let enabled = self.all.iter().filter(|gained| gained.is_enabled);
            let rivals = enabled
                .map(|gained| gained.formula)
                .filter(is_rival)
                .collect();
            self.all[index] = Gained {
                name: known.name.clone(),
                formula,
                rivals,
                is_enabled,
            };
        } else if is_enabled && !known.formula.is_same(formula) {
            self.merged.push([formula, known.formula]);
        }
    }
}
