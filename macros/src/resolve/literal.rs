//! The value that a literal has in each arithmetic.

use super::{Form, Term};
use crate::MAX_DIGITS;
use crate::error::{Error, Result, TokenId};
use crate::kind::Kind;
use crate::syntax::literal::{self, Number};
use crate::syntax::{Expr, Node};

const LONGEST_RUN_OF_ZEROS: i128 = 40;

#[derive(Clone, PartialEq)]
pub struct Integer {
    pub negative: bool,
    /// No leading zeros, so zero is empty.
    pub digits: String,
}

#[derive(Clone, PartialEq)]
pub enum Value {
    Integer(Integer),
    /// The size of a negative number in `nat!`, which is undefined there.
    BelowZero(Integer),
    /// The significand, and the count of places.
    Decimal(Integer, Integer),
    /// In lowest terms.
    Fraction(Integer, Integer),
    /// The figures, and the exponent of the first.
    Measured(Integer, Integer),
    Imaginary(Box<Value>),
}

impl Integer {
    pub fn new(negative: bool, size: u128) -> Self {
        let digits = if size == 0 {
            String::new()
        } else {
            size.to_string()
        };
        Self {
            negative: negative && size > 0,
            digits,
        }
    }
}

impl Value {
    pub fn imaginary_unit() -> Self {
        Self::Imaginary(Box::new(Self::Integer(Integer::new(false, 1))))
    }

    fn measured(number: Number) -> Self {
        let exponent = number.exponent + number.digits.len().max(1) as i128 - 1;
        let figures = Integer {
            negative: number.negative && !number.digits.is_empty(),
            digits: number.digits,
        };
        Self::Measured(figures, Integer::new(exponent < 0, exponent.unsigned_abs()))
    }

    fn of(number: Number, kind: Kind) -> std::result::Result<Self, String> {
        if number.imaginary && kind != Kind::Complex {
            return Err("expected a real number; an imaginary one needs `complex!`".to_owned());
        } else if number.measured && kind == Kind::Sci {
            return if number.digits.len() > MAX_DIGITS {
                Err(literal::too_long())
            } else {
                Ok(Self::measured(number))
            };
        }
        let (digits, places) = number.exact()?;
        let negative = number.negative && !digits.is_empty();
        let real = match (places, kind) {
            (0, Kind::Nat) if negative => Self::BelowZero(Integer {
                negative: false,
                digits,
            }),
            (0, _) => Self::Integer(Integer { negative, digits }),
            (_, Kind::Nat | Kind::Int) => {
                return Err(
                    "expected a whole number, found a fraction; use `dec!` or `ratio!`".to_owned(),
                );
            }
            _ => Self::Decimal(
                Integer { negative, digits },
                Integer::new(false, places as u128),
            ),
        };
        Ok(if number.imaginary {
            Self::Imaginary(Box::new(real))
        } else {
            real
        })
    }
}

pub fn term<'a>(value: Value, token: TokenId) -> Term<'a> {
    let kind = match value {
        Value::Integer(Integer { negative: true, .. }) => Kind::Int,
        Value::Integer(_) | Value::BelowZero(_) => Kind::Nat,
        Value::Decimal(..) => Kind::Dec,
        Value::Fraction(..) => Kind::Ratio,
        Value::Measured(..) => Kind::Sci,
        Value::Imaginary(_) => Kind::Complex,
    };
    Term::new(Form::Literal(value), kind, token, Vec::new())
}

pub struct SignedLiteral<'a> {
    negated: bool,
    text: &'a str,
    token: TokenId,
}

impl<'a> Expr<'a> {
    /// The literal that this expression is, or is the negation of.
    pub(super) fn signed_literal(&self) -> Option<SignedLiteral<'a>> {
        let (negated, inner) = match (&self.node, self.operands.as_slice()) {
            (Node::Operation("-"), [inner]) => (true, inner),
            _ => (false, self),
        };
        match inner.node {
            Node::Literal(text) => Some(SignedLiteral {
                negated,
                text,
                token: inner.token,
            }),
            _ => None,
        }
    }
}

impl SignedLiteral<'_> {
    pub fn is_digits(&self) -> bool {
        self.text.as_bytes().iter().all(u8::is_ascii_digit)
    }

    pub fn read(&self) -> Result<Number> {
        let mut number =
            literal::read(self.text).map_err(|message| Error::at(self.token, message))?;
        number.negative ^= self.negated;
        Ok(number)
    }

    pub fn value(&self, kind: Kind) -> Result<Value> {
        Value::of(self.read()?, kind).map_err(|message| Error::at(self.token, message))
    }

    /// As a side of a comparison, which goes by value alone. So a long run of zeros can stay an
    /// exponent, where its digits would pass the recursion limit.
    pub fn compared(&self) -> Result<Value> {
        let mut number = self.read()?;
        let figures = number.digits.trim_end_matches('0').len();
        number.exponent += (number.digits.len() - figures) as i128;
        number.digits.truncate(figures);
        if number.exponent > LONGEST_RUN_OF_ZEROS
            && !number.imaginary
            && figures > 0
            && number.exact().is_ok()
        {
            return Ok(Value::measured(number));
        }
        Value::of(number, Kind::Complex).map_err(|message| Error::at(self.token, message))
    }

    /// `Nat` or `Int`, if it is written with no point and no exponent.
    pub fn integer_kind(&self) -> Option<Kind> {
        let number = self.read().ok()?;
        let kind = if number.negative {
            Kind::Int
        } else {
            Kind::Nat
        };
        (!number.measured && !number.imaginary).then_some(kind)
    }

    /// The least kind whose macro accepts it.
    pub fn least_kind(&self) -> Kind {
        match self.value(Kind::Complex) {
            Ok(Value::Imaginary(_)) => Kind::Complex,
            Ok(Value::Decimal(..)) => Kind::Dec,
            _ => Kind::Nat,
        }
    }
}
