//! Expressions whose value is a number.

use super::arithmetic::{Arithmetic, Place};
use super::fraction::Fraction;
use super::scope::Scope;
use super::{Conversion, Form, Method, Term, Value, literal};
use crate::error::{Error, Result};
use crate::kind::{self, Kind};
use crate::operation::{self, Operation};
use crate::syntax::{Expr, Node};

/// The aliases that `denary` has for exact arithmetic.
const EXACT_ALIASES: [&str; 10] = [
    "Sum", "Diff", "Prod", "Quot", "Rem", "Neg", "Pow", "Abs", "Min", "Max",
];

impl<'a> Scope<'a, '_> {
    /// A finished value of `kind`. An operation checks its operands' kind and gives the one type for
    /// its value; a lone operand needs both done here.
    pub(super) fn result(&self, expr: &Expr<'a>, kind: Kind, place: Place) -> Result<Term<'a>> {
        let has_fractions = matches!(kind, Kind::Ratio | Kind::Complex);
        let may_be_fraction = has_fractions
            && match expr.signed_literal() {
                Some(signed) => !signed.is_digits(),
                None => self.divides_exactly(expr, place),
            };
        if let Some(fraction) = may_be_fraction.then(|| Fraction::of(expr)).flatten() {
            return Ok(literal::term(fraction.value(), expr.token));
        }
        let term = self.value(expr, Arithmetic::Of(kind), place)?;
        let is_lone = match term.form {
            // A function of this block already gives the one type for its value.
            Form::Call(..) => term.kind != kind,
            Form::Type(..) => true,
            _ => has_fractions && term.kind == Kind::Dec,
        };
        Ok(if is_lone {
            term.converted(Conversion::Lone(kind))
        } else {
            term
        })
    }

    fn divides_exactly(&self, expr: &Expr, place: Place) -> bool {
        matches!(
            self.arithmetic_of(expr, place),
            Arithmetic::Of(Kind::Ratio | Kind::Complex)
        )
    }

    /// An operand of something whose arithmetic is `outer`. An operation has its own.
    pub(super) fn value(
        &self,
        expr: &Expr<'a>,
        outer: Arithmetic,
        place: Place,
    ) -> Result<Term<'a>> {
        let kind = match outer {
            Arithmetic::Of(kind) => kind,
            Arithmetic::Exact => Kind::Complex,
        };
        match (&expr.node, expr.signed_literal()) {
            (_, Some(signed)) => Ok(literal::term(signed.value(kind)?, expr.token)),
            _ if kind == Kind::Complex && expr.is_imaginary_unit() => {
                Ok(literal::term(Value::imaginary_unit(), expr.token))
            }
            (Node::Type(_) | Node::Call(_), _) => self.operand_of_kind(expr, kind, place),
            (Node::Constant(tokens), _) => {
                let kind = if kind == Kind::Nat { kind } else { Kind::Int };
                Ok(Term::new(
                    Form::Constant(tokens),
                    kind,
                    expr.token,
                    Vec::new(),
                ))
            }
            (Node::Operation(name), _) => self.operation(name, expr, place),
            (Node::If, _) => self.choice(expr, kind, place),
            _ => {
                let message =
                    "expected a number, found a condition; a condition belongs in `if` or `cond!`";
                Err(Error::at(expr.token, message.to_owned()))
            }
        }
    }

    fn operation(&self, name: &str, expr: &Expr<'a>, place: Place) -> Result<Term<'a>> {
        let arithmetic = self.arithmetic_of(expr, place);
        let kinds = match &arithmetic {
            Arithmetic::Of(kind) => std::slice::from_ref(kind),
            Arithmetic::Exact => kind::EXACT,
        };
        let (kind, operation) = operation::find(name, expr.operands.len(), kinds)
            .map_err(|message| Error::at(expr.token, message))?;
        let mut operands = Vec::new();
        for operand in &expr.operands {
            operands.push(self.value(operand, arithmetic, place)?);
        }
        let mut term = Term::new(
            Form::Operation(operation, Method::Exact),
            kind,
            expr.token,
            operands,
        );
        match arithmetic {
            Arithmetic::Of(_) => {
                term.form = Form::Operation(operation, method(operation, kind, &term.operands))
            }
            Arithmetic::Exact if has_exact_alias(operation, kind) => {}
            Arithmetic::Exact => term.use_own_kind(),
        }
        Ok(term)
    }

    /// An `if`, whose branches are of `kind`.
    pub(super) fn choice(&self, expr: &Expr<'a>, kind: Kind, place: Place) -> Result<Term<'a>> {
        let mut operands = vec![self.condition(&expr.operands[0], place)?];
        for branch in &expr.operands[1..] {
            operands.push(self.branch(branch, kind, place)?);
        }
        Ok(Term::new(Form::If, kind, expr.token, operands))
    }

    /// A function's body, or a branch of an `if`.
    pub(super) fn branch(&self, expr: &Expr<'a>, kind: Kind, place: Place) -> Result<Term<'a>> {
        match kind {
            Kind::Bool => self.condition(expr, place),
            Kind::List | Kind::Any if matches!(expr.node, Node::If) => {
                self.choice(expr, kind, place)
            }
            Kind::List | Kind::Any => self.operand_of_kind(expr, kind, place),
            _ if self.arithmetic == Arithmetic::Exact => Ok(self
                .value(expr, Arithmetic::Exact, place)?
                .converted(Conversion::Into(kind))),
            Kind::Nat | Kind::Int | Kind::Dec if self.is_in_function() && expr.is_opaque() => {
                let term = self.operand_of_kind(expr, kind, place)?;
                Ok(if term.kind == Kind::Any {
                    term.converted(Conversion::Checked(kind))
                } else {
                    term
                })
            }
            _ => self.result(expr, kind, place),
        }
    }
}

/// `abs(z, places)` shares its alias with `abs(x)`.
fn has_exact_alias(operation: &Operation, kind: Kind) -> bool {
    EXACT_ALIASES.contains(&operation.alias) && (operation.alias, kind) != ("Abs", Kind::Complex)
}

fn method(operation: &Operation, kind: Kind, operands: &[Term]) -> Method {
    match (kind, operands) {
        // `0 + B` is `B` itself, even in generic code.
        (
            Kind::Nat,
            [
                Term {
                    form: Form::Literal(Value::Integer(left)),
                    ..
                },
                _,
            ],
        ) if !left.digits.is_empty() || operation.alias != "Sum" => Method::LiteralFirst,
        _ => Method::Of(kind),
    }
}

impl Term<'_> {
    /// Makes an exact value the type that its kind would give: a fraction, and never a decimal.
    pub(super) fn use_own_kind(&mut self) {
        match self.form {
            Form::Operation(operation, Method::Exact) => {
                self.form = Form::Operation(operation, Method::Of(self.kind));
                for operand in &mut self.operands {
                    operand.conversion = Some(Conversion::Into(self.kind));
                }
            }
            Form::If => self.operands[1..].iter_mut().for_each(Self::use_own_kind),
            _ => {}
        }
    }
}
