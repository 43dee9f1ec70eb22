//! The rule for arithmetic as docs/expressions.md states it, on num-rational. It shares nothing with
//! the macros.

use num_rational::BigRational as Value;
use num_traits::{Signed, Zero};

/// In the order in which they include each other. `Exact` is the arithmetic of conditions.
#[derive(Clone, Copy, Debug, Eq, Ord, PartialEq, PartialOrd)]
pub enum Kind {
    Nat,
    Int,
    Dec,
    Ratio,
    Complex,
    Exact,
}

#[derive(Clone)]
pub enum Expr {
    /// In hundredths.
    Literal(u32),
    Parameter(usize),
    Binary(char, Box<[Expr; 2]>),
    Call(usize, Vec<Expr>),
    If(Box<Condition>, Box<[Expr; 2]>),
}

#[derive(Clone)]
pub enum Condition {
    Less(Expr, Expr),
    Equal(Expr, Expr),
    And(Box<[Condition; 2]>),
}

pub struct Function {
    pub parameters: Vec<Kind>,
    pub kind: Kind,
    pub body: Expr,
}

/// One call. `None` stands for an undefined number.
pub struct Call<'a> {
    pub functions: &'a [Function],
    pub arithmetic: Kind,
    pub kinds: &'a [Kind],
    pub arguments: Vec<Option<Value>>,
}

impl Kind {
    pub fn holds(self, value: &Value) -> bool {
        match self {
            Self::Nat => value.is_integer() && !value.is_negative(),
            Self::Int => value.is_integer(),
            Self::Dec => (value * num_bigint::BigInt::from(10).pow(60)).is_integer(),
            _ => true,
        }
    }
}

impl Call<'_> {
    /// The widest of the function's kind and those declared for the operands.
    fn kind(&self, expr: &Expr) -> Kind {
        self.arithmetic.max(match expr {
            Expr::Literal(_) => Kind::Nat,
            Expr::Parameter(index) => self.kinds[*index],
            Expr::Call(index, _) => self.functions[*index].kind,
            Expr::Binary(_, pair) | Expr::If(_, pair) => {
                self.kind(&pair[0]).max(self.kind(&pair[1]))
            }
        })
    }

    pub fn value(&self, expr: &Expr) -> Option<Value> {
        match expr {
            Expr::Literal(hundredths) => Some(Value::new((*hundredths).into(), 100.into())),
            Expr::Parameter(index) => self.arguments[*index].clone(),
            Expr::If(condition, branches) => {
                self.value(&branches[usize::from(!self.holds(condition)?)])
            }
            Expr::Call(index, arguments) => {
                let Function {
                    parameters,
                    kind,
                    body,
                } = &self.functions[*index];
                let pass = |(argument, kind): (&Expr, &Kind)| {
                    self.value(argument).filter(|value| kind.holds(value))
                };
                let arguments = arguments.iter().zip(parameters).map(pass).collect();
                Call {
                    functions: self.functions,
                    arithmetic: *kind,
                    kinds: parameters,
                    arguments,
                }
                .value(body)
            }
            Expr::Binary(operator, operands) => {
                let (kind, left, right) = (
                    self.kind(expr),
                    self.value(&operands[0])?,
                    self.value(&operands[1])?,
                );
                let result = match operator {
                    '+' => left + right,
                    '-' => left - right,
                    '*' => left * right,
                    _ if right.is_zero() => return None,
                    _ if kind <= Kind::Int => (left / right).trunc(),
                    _ => left / right,
                };
                kind.holds(&result).then_some(result)
            }
        }
    }

    pub fn holds(&self, condition: &Condition) -> Option<bool> {
        match condition {
            Condition::Less(left, right) => Some(self.value(left)? < self.value(right)?),
            Condition::Equal(left, right) => Some(self.value(left)? == self.value(right)?),
            Condition::And(both) => Some(self.holds(&both[0])? && self.holds(&both[1])?),
        }
    }
}
