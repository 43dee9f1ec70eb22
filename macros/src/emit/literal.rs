//! Literals, as plain types.

use super::{Arithmetic, Emitter};
use crate::MAX_DIGITS;
use crate::error::{Error, Result};
use crate::kind::Kind;
use crate::spelling;
use crate::syntax::literal::{self, Number};
use crate::syntax::{Expr, Node, TokenId};

const LONGEST_RUN_OF_ZEROS: i128 = 40;

pub struct SignedLiteral<'a> {
    negated: bool,
    text: &'a str,
    token: TokenId,
}

impl SignedLiteral<'_> {
    pub fn read(&self) -> std::result::Result<Number, String> {
        let mut number = literal::read(self.text)?;
        number.negative ^= self.negated;
        Ok(number)
    }
}

impl Expr<'_> {
    /// The literal that this expression is, or is the negation of.
    pub(super) fn signed_literal(&self) -> Option<SignedLiteral<'_>> {
        let (negated, inner) = match (&self.node, self.operands.as_slice()) {
            (Node::Operation("-"), [inner]) => (true, inner),
            _ => (false, self),
        };
        let (Node::Literal(text), token) = (&inner.node, inner.token) else {
            return None;
        };
        Some(SignedLiteral {
            negated,
            text,
            token,
        })
    }

    pub(super) fn is_integer_literal(&self) -> bool {
        self.signed_literal()
            .is_some_and(|literal| literal.text.bytes().all(|byte| byte.is_ascii_digit()))
    }
}

impl Emitter {
    pub(super) fn literal(
        &mut self,
        literal: &SignedLiteral,
        arithmetic: Arithmetic,
    ) -> Result<()> {
        let emitted = literal
            .read()
            .and_then(|number| self.number(&number, arithmetic));
        emitted.map_err(|message| Error::at(literal.token, message))
    }

    /// A side of a comparison, which goes by value alone. So a long run of zeros can stay an
    /// exponent, where its digits would pass the recursion limit.
    pub(super) fn compared(&mut self, expr: &Expr) -> Result<()> {
        if let Some(Ok(mut number)) = expr.signed_literal().map(|literal| literal.read()) {
            let figures = number.digits.trim_end_matches('0').len();
            number.exponent += (number.digits.len() - figures) as i128;
            number.digits.truncate(figures);
            if number.exponent > LONGEST_RUN_OF_ZEROS
                && !number.imaginary
                && figures > 0
                && number.exact().is_ok()
            {
                self.measured(&number);
                return Ok(());
            }
        }
        self.value(expr, None)
    }

    fn number(
        &mut self,
        number: &Number,
        arithmetic: Arithmetic,
    ) -> std::result::Result<(), String> {
        if number.imaginary && !matches!(arithmetic, None | Some(Kind::Complex)) {
            return Err("expected a real number; an imaginary one needs `complex!`".to_owned());
        }
        if number.measured && arithmetic == Some(Kind::Sci) {
            if number.digits.len() > MAX_DIGITS {
                return Err(literal::too_long());
            }
            self.measured(number);
            return Ok(());
        }
        let (digits, places) = number.exact()?;
        if places > 0 && matches!(arithmetic, Some(Kind::Nat | Kind::Int)) {
            let message = "expected a whole number, found a fraction; use `dec!` or `ratio!`";
            return Err(message.to_owned());
        }
        if number.imaginary {
            self.code("$::__private::Imaginary<");
            self.decimal(number.negative, &digits, places);
            self.code(">");
        } else if number.negative && arithmetic == Some(Kind::Nat) {
            self.code("$::nat::Neg<");
            self.natural(&digits);
            self.code(">");
        } else {
            self.decimal(number.negative, &digits, places);
        }
        Ok(())
    }

    fn measured(&mut self, number: &Number) {
        let exponent = number.exponent + number.digits.len().max(1) as i128 - 1;
        self.code("$::repr::Measured<");
        self.integer(number.negative, &number.digits);
        self.code(",");
        self.integer(exponent < 0, &exponent.unsigned_abs().to_string());
        self.code(">");
    }

    fn decimal(&mut self, negative: bool, digits: &str, places: usize) {
        if places == 0 {
            return self.integer(negative, digits);
        }
        self.code("$::repr::Decimal<");
        self.integer(negative, digits);
        self.code(",");
        self.natural(&places.to_string());
        self.code(">");
    }

    pub(super) fn integer(&mut self, negative: bool, digits: &str) {
        if !negative || digits.is_empty() {
            return self.natural(digits);
        }
        if digits.len() == 1 {
            // The exponents of a unit are this short, and an alias keeps clippy from weighing them.
            self.code("$::__private::Minus");
            return self.code(digits);
        }
        self.code("$::repr::Negated<");
        self.natural(digits);
        self.code(">");
    }

    fn natural(&mut self, digits: &str) {
        let mut code = String::new();
        let paths = ["$::consts::", "$::__private::", "$::repr::"];
        spelling::natural(
            if digits.is_empty() { "0" } else { digits },
            paths,
            &mut code,
        );
        self.code(&code);
    }
}
