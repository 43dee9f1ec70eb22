//! `require!` becomes plain bounds, before the rest of the item is rewritten. It adds no parameter.
//!
//! ```text
//! Input:  require!(N > 0):
//! Output: (): Entry<N>, X: Requires
//! ```

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::visit_mut::VisitMut;
use syn::{Error, Item, Type, WhereClause, WherePredicate, parse_quote};

use super::Emitter;
use super::bounds::Bounds;
use super::fill::report;
use super::paths::Printer;
use crate::collect::{Position, place_at};
use crate::formula::{Form, Formula, Term, Ty};

impl Printer<'_> {
    /// The type and the trait that require `whole`, which is `left == right`, and make the two sides one
    /// type. Returns `None` if there is no way for that form of `left`.
    fn equating(&self, whole: &Term, left: &Term, right: TokenStream) -> Option<[TokenStream; 2]> {
        let equal = self.operation("Eq", whole);
        let operands = Vec::from_iter(left.operands.iter().map(|operand| self.number(operand)));
        let is_natural = |first: &Term| {
            first.plain_literal().is_some() || left.known_type().is_some_and(|ty| !ty.is_signed())
        };
        Some(match (&left.form, &left.operands[..]) {
            (Form::TypeConst(constant), _) => [
                constant.path().to_token_stream(),
                self.generic("RequiresValue", &[equal, right]),
            ],
            // The solver has passed a concrete first operand on to the second.
            (Form::Operation(name), [first, _]) if first.is_concrete() && is_natural(first) => {
                let arguments = [
                    equal,
                    self.operation(name, left),
                    operands[0].clone(),
                    right,
                ];
                [
                    operands[1].clone(),
                    self.generic("RequiresRight", &arguments),
                ]
            }
            (_, [first, ..]) if !first.is_concrete() => {
                let bound = self.level(
                    left,
                    &operands,
                    &|name, arguments| match (name, arguments) {
                        ("Apply", [operation, _, rest @ ..]) => {
                            let second = rest.first().cloned().unwrap_or_else(|| self.digits(0));
                            self.generic(
                                "RequiresLeft",
                                &[equal.clone(), operation.clone(), second, right.clone()],
                            )
                        }
                        _ => self.generic(name, arguments),
                    },
                );
                [operands[0].clone(), bound]
            }
            _ => return None,
        })
    }

    fn requiring(&self, formula: &Formula) -> Vec<WherePredicate> {
        let mut bounds = Bounds::default();
        bounds.entries(formula, self);
        bounds.checks(formula, self);
        for (_, primitive) in &formula.parameters {
            bounds.decoy(Ty::Known(*primitive), self);
        }
        let equation = formula.equation();
        // A call's result must lead back to the parameter.
        if let Some(
            [
                _,
                right @ Term {
                    form: Form::Parameter(name, primitive),
                    ..
                },
            ],
        ) = equation
        {
            let table = self.table(*primitive);
            bounds.push(
                self.number(right),
                quote!(#table::ToConst<Const = #table::Const<{ #name }>>),
                self,
            );
        }
        let equating = equation
            .and_then(|[left, right]| self.equating(&formula.term, left, self.number(right)));
        let [subject, bound] =
            equating.unwrap_or_else(|| [self.number(&formula.term), self.item("Requires")]);
        bounds.push(subject, bound, self);
        bounds.predicates
    }
}

struct Expander<'c, 'a> {
    emitter: &'c Emitter<'a>,
    is_alias: bool,
}

impl Expander<'_, '_> {
    /// Returns `None` unless `predicate` is a requirement.
    fn expanded(&self, predicate: &WherePredicate) -> Option<Vec<WherePredicate>> {
        let WherePredicate::Type(typed) = predicate else {
            return None;
        };
        let Type::Array(array) = &typed.bounded_ty else {
            return None;
        };
        let formulas = self.emitter.formulas;
        let index = place_at(&array.len)
            .filter(|&index| matches!(formulas.places[index].position, Position::Requirement))?;
        let error = match &formulas.readings[index] {
            _ if !formulas.places[index].is_enabled => return Some(Vec::new()),
            Ok(formula) if self.is_alias => Error::new_spanned(
                &formula.written,
                "Rust does not check the bounds of a type alias; put this `require!` on a struct or a function",
            ),
            Ok(formula) => return Some(self.emitter.printer.at(formula.span).requiring(formula)),
            Err(error) => error.clone(),
        };
        let report = report(&error);
        Some(vec![parse_quote!([(); #report]:)])
    }
}

impl VisitMut for Expander<'_, '_> {
    fn visit_where_clause_mut(&mut self, clause: &mut WhereClause) {
        let written = std::mem::take(&mut clause.predicates).into_iter();
        clause.predicates = written
            .flat_map(|predicate| self.expanded(&predicate).unwrap_or_else(|| vec![predicate]))
            .collect();
    }

    fn visit_block_mut(&mut self, _: &mut syn::Block) {}
}

impl Emitter<'_> {
    pub fn expand_requirements(&self, item: &mut Item) {
        if self
            .formulas
            .places
            .iter()
            .any(|place| matches!(place.position, Position::Requirement))
        {
            let is_alias = matches!(item, Item::Type(_));
            Expander {
                emitter: self,
                is_alias,
            }
            .visit_item_mut(item);
        }
    }
}
