//! Literals, as plain types.

use super::code::{Code, PRIVATE};
use crate::resolve::{Integer, Value};
use crate::spelling::{self, Home, Spelling};

const REPR: &[&str] = &["repr"];

pub fn literal(value: &Value) -> Code {
    let (path, first, second) = match value {
        Value::Integer(value) => return integer(value),
        Value::BelowZero(size) => return Code::item(&["nat"], "Neg").of(vec![integer(size)]),
        Value::Imaginary(real) => return Code::item(PRIVATE, "Imaginary").of(vec![literal(real)]),
        Value::Decimal(significand, places) => (Code::item(REPR, "Decimal"), significand, places),
        Value::Fraction(numer, denom) => (Code::item(PRIVATE, "Fraction"), numer, denom),
        Value::Measured(figures, exponent) => (Code::item(REPR, "Measured"), figures, exponent),
    };
    path.of(vec![integer(first), integer(second)])
}

pub fn integer(Integer { negative, digits }: &Integer) -> Code {
    match (negative, digits.len()) {
        (_, 0) => Code::item(&["consts"], "U0"),
        (false, _) => natural(&spelling::natural(digits)),
        // The exponents of a unit are this short, and an alias keeps clippy from weighing them.
        (true, 1) => Code::Item(PRIVATE, Box::new(Code::Name(format!("Minus{digits}")))),
        (true, _) => Code::item(REPR, "Negated").of(vec![natural(&spelling::natural(digits))]),
    }
}

fn natural(spelling: &Spelling) -> Code {
    let modules: &[&str] = match spelling.home {
        Home::Consts => &["consts"],
        Home::Shorthand => PRIVATE,
        Home::Repr => REPR,
    };
    let (path, mut arguments) = (
        Code::Item(modules, Box::new(Code::Name(spelling.name.clone()))),
        Vec::new(),
    );
    for argument in &spelling.arguments {
        arguments.push(natural(argument));
    }
    if arguments.is_empty() {
        path
    } else {
        path.of(arguments)
    }
}
