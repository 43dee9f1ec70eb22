//! Expressions whose value is a number.

use super::fraction::Fraction;
use super::{Arithmetic, Emitter, Piece};
use crate::error::{Error, Result};
use crate::kind::{self, Kind};
use crate::syntax::{Bracket, Expr, Node, Shape, Token, TokenId};

/// The groups of three digits in `u128::MAX`.
const GROUPS: u32 = 13;

impl Expr<'_> {
    pub(super) fn is_imaginary_unit(&self, arithmetic: Arithmetic) -> bool {
        matches!(arithmetic, None | Some(Kind::Complex))
            && matches!(self.node, Node::Type([Token { shape: Shape::Word(word), .. }]) if word == "i")
    }
}

impl Emitter {
    /// A value that leaves the macro. An operation checks its operands' kind and gives the one
    /// type for its value; a lone operand needs both done here.
    pub(super) fn result(&mut self, expr: &Expr, kind: Kind) -> Result<()> {
        let has_fractions = matches!(kind, Kind::Ratio | Kind::Complex);
        if let Some(fraction) = has_fractions.then(|| Fraction::of(expr)).flatten() {
            self.fraction(&fraction);
            return Ok(());
        }
        let is_lone = match expr.signed_literal() {
            Some(_) => has_fractions && !expr.is_integer_literal(),
            // A function of this block already gives the one type for its value.
            None if matches!(expr.node, Node::Call(_)) => self.scope.kind_of(expr) != kind,
            None => matches!(expr.node, Node::Type(_)),
        };
        if !is_lone {
            return self.value(expr, Some(kind));
        }
        self.open(kind, "Lone");
        self.value(expr, Some(kind))?;
        self.code(">");
        Ok(())
    }

    pub(super) fn value(&mut self, expr: &Expr, arithmetic: Arithmetic) -> Result<()> {
        let expr = self.scope.remaining(expr);
        match (&expr.node, expr.signed_literal()) {
            (_, Some(literal)) => self.literal(&literal, arithmetic)?,
            _ if expr.is_imaginary_unit(arithmetic) => {
                self.code("$::__private::Imaginary<$::consts::U1>");
            }
            (Node::Type(_) | Node::Call(_), _) => {
                self.scope.check_kind(expr, arithmetic)?;
                self.operand(expr, arithmetic)?;
            }
            (Node::Constant, _) => self.constant(expr.token, arithmetic),
            (Node::Operation(name), _) => self.operation(name, expr, arithmetic)?,
            (Node::If, _) => {
                self.conditional(expr, arithmetic.unwrap_or(Kind::Complex), arithmetic)?
            }
            _ => {
                let message = "expected a number, found a condition; \
                               a condition belongs in `if` or `cond!`";
                return Err(Error::at(expr.token, message.to_owned()));
            }
        }
        Ok(())
    }

    fn operation(&mut self, name: &str, expr: &Expr, arithmetic: Arithmetic) -> Result<()> {
        let kinds = match &arithmetic {
            Some(kind) => std::slice::from_ref(kind),
            None => kind::EXACT,
        };
        let (kind, alias) = kind::find(name, expr.operands.len(), kinds)
            .map_err(|message| Error::at(expr.token, message))?;
        let is_literal_first = arithmetic == Some(Kind::Nat)
            && matches!(&expr.operands[..], [left, _] if left.signed_literal().is_some_and(|literal| {
                literal.read().is_ok_and(|number| !number.negative && (alias != "Sum" || !number.digits.is_empty()))
            }));
        let module = if is_literal_first {
            "__private::literal_first"
        } else {
            kind.name()
        };
        for part in ["$::", module, "::", alias, "<"] {
            self.code(part);
        }
        for operand in &expr.operands {
            match arithmetic {
                Some(_) => self.value(operand, arithmetic)?,
                None => self.converted(operand, kind)?,
            }
            self.code(",");
        }
        self.code(">");
        Ok(())
    }

    /// An exact value as a number of `kind`, undefined if it is not one.
    fn converted(&mut self, expr: &Expr, kind: Kind) -> Result<()> {
        self.open(kind, "Convert");
        self.value(expr, None)?;
        self.code(">");
        Ok(())
    }

    pub(super) fn conditional(
        &mut self,
        expr: &Expr,
        kind: Kind,
        arithmetic: Arithmetic,
    ) -> Result<()> {
        if self.scope.is_lazy(expr) {
            return self.lazily(expr, kind, arithmetic);
        }
        self.open(kind, "Pick");
        self.condition(&expr.operands[0], arithmetic)?;
        for branch in &expr.operands[1..] {
            self.code(",");
            self.branch(branch, kind, arithmetic)?;
        }
        self.code(">");
        Ok(())
    }

    /// A finished result of `kind`.
    pub(super) fn branch(&mut self, expr: &Expr, kind: Kind, arithmetic: Arithmetic) -> Result<()> {
        match (kind, arithmetic) {
            (Kind::Bool, _) => self.condition(expr, arithmetic),
            (Kind::List | Kind::Any, _) if matches!(expr.node, Node::If) => {
                self.lazily(expr, kind, arithmetic)
            }
            (Kind::List | Kind::Any, _) => {
                self.scope.check_kind(expr, Some(kind))?;
                self.operand(expr, arithmetic)
            }
            (_, Some(_)) => self.result(expr, kind),
            (_, None) => self.converted(expr, kind),
        }
    }

    /// No type can take a const argument apart, so the constant is evaluated once for its sign
    /// and once for each group of digits.
    fn constant(&mut self, block: TokenId, arithmetic: Arithmetic) {
        self.code(match arithmetic {
            Some(Kind::Nat) => "$::__private::NatConstant<",
            _ => "$::__private::IntConstant<",
        });
        for index in 0..=GROUPS {
            // No hygiene hides a caller's constant from a pattern, hence the unlikely name.
            self.code("{ let denary_operand = $::__private::Inferred(");
            self.pieces.push(Piece::Regrouped(block, Bracket::Curly));
            self.code(").get();");
            self.code("$::__private::part(denary_operand, denary_operand as $::__private::Bits,");
            self.code(&format!("{index})}},"));
        }
        self.code(">");
    }
}
