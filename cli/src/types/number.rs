//! The types that numbers and lists are made of.

use super::formula::{PRODUCT, SIGN, SUM};
use super::{Meaning, Term};

/// The most places that a decimal has.
const MOST_PLACES: usize = 1000;

impl Term {
    pub(super) fn macro_name(&self) -> Option<&'static str> {
        match self.meaning {
            Meaning::Integer(false, _) => Some("nat"),
            Meaning::Integer(true, _) => Some("int"),
            Meaning::Number(name) => Some(name),
            Meaning::List(_) => Some("list"),
            _ => None,
        }
    }

    fn is_negative(&self) -> bool {
        self.text.starts_with('-')
    }
}

fn number(name: &'static str, text: String, looseness: u8) -> Term {
    let looseness = looseness.max(if text.starts_with('-') { SIGN } else { 0 });
    Term {
        text,
        meaning: Meaning::Number(name),
        looseness,
    }
}

pub fn integer(is_negative: bool, digits: String) -> Term {
    let text = format!(
        "{}{}",
        if is_negative { "-" } else { "" },
        if digits.is_empty() { "0" } else { &digits }
    );
    Term {
        meaning: Meaning::Integer(is_negative, digits),
        ..number("", text, 0)
    }
}

/// `digits`, with a point before the last `places`.
fn pointed(is_negative: bool, digits: &str, places: usize) -> String {
    let padded = format!("{digits:0>0$}", places + 1);
    let (whole, fraction) = padded.split_at(padded.len() - places);
    format!(
        "{}{whole}{}{fraction}",
        if is_negative { "-" } else { "" },
        if places > 0 { "." } else { "" }
    )
}

/// In a type that is known to be denary's, a bare `Nil` is too.
fn digits_of(term: &Term) -> Option<(bool, &str)> {
    match &term.meaning {
        Meaning::Integer(is_negative, digits) => Some((*is_negative, digits)),
        _ => (term.text == "Nil").then_some((false, "")),
    }
}

pub fn digit(name: &str) -> Option<char> {
    match name.as_bytes() {
        [b'D', digit] if digit.is_ascii_digit() => Some(char::from(*digit)),
        _ => None,
    }
}

/// The value of the type `name<arguments>`.
pub fn read(name: &str, arguments: &[Term]) -> Option<Term> {
    Some(match (name, arguments) {
        ("Nil", []) => integer(false, String::new()),
        (
            "Dig",
            [
                high,
                Term {
                    meaning: Meaning::Digit(low),
                    ..
                },
            ],
        ) => match digits_of(high)? {
            (false, digits) if !digits.is_empty() || *low != '0' => {
                integer(false, format!("{digits}{low}"))
            }
            _ => return None,
        },
        (
            "Negated",
            [
                Term {
                    meaning: Meaning::Integer(false, digits),
                    ..
                },
            ],
        ) if !digits.is_empty() => integer(true, digits.clone()),
        ("Decimal", [significand, places]) => {
            let places = places
                .text
                .parse()
                .ok()
                .filter(|places| *places <= MOST_PLACES)?;
            let (is_negative, digits) = digits_of(significand)?;
            number("dec", pointed(is_negative, digits, places), 0)
        }
        ("Measured", [figures, exponent]) => {
            let ((is_negative, digits), exponent) = (digits_of(figures)?, digits_of(exponent)?);
            let figures = pointed(is_negative, digits, digits.len().saturating_sub(1));
            number(
                "sci",
                format!(
                    "{figures}e{}",
                    integer(exponent.0, exponent.1.to_owned()).text
                ),
                0,
            )
        }
        ("Frac", [numer, denom]) if digits_of(numer).and(digits_of(denom)).is_some() => {
            number("ratio", format!("{}/{}", numer.text, denom.text), PRODUCT)
        }
        ("Cx", [re, im]) if re.macro_name().and(im.macro_name()).is_some() => {
            // In `complex!`, `1/2i` would be 1 ÷ 2i.
            let (numer, denom) = im.text.trim_start_matches('-').split_once('/').map_or(
                (im.text.trim_start_matches('-'), String::new()),
                |(numer, denom)| (numer, format!("/{denom}")),
            );
            let size = format!("{}i{denom}", if numer == "1" { "" } else { numer });
            let text = match (re.text.as_str(), im.is_negative()) {
                ("0", is_negative) => format!("{}{size}", if is_negative { "-" } else { "" }),
                (re, is_negative) => format!("{re} {} {size}", if is_negative { '-' } else { '+' }),
            };
            number("complex", text, SUM)
        }
        ("ListEnd", []) => list(Vec::new()),
        (
            "Cons",
            [
                first,
                Term {
                    meaning: Meaning::List(rest),
                    ..
                },
            ],
        ) => {
            let first = if first.text == "Nil" {
                "0"
            } else {
                &first.text
            };
            list(
                [first.to_owned()]
                    .into_iter()
                    .chain(rest.iter().cloned())
                    .collect(),
            )
        }
        ("Listed", [value, _]) if value.text.parse::<u64>().is_ok() => Term {
            text: format!("Const<{}>", value.text),
            ..Term::default()
        },
        _ => return None,
    })
}

fn list(elements: Vec<String>) -> Term {
    Term {
        text: format!("[{}]", elements.join(", ")),
        meaning: Meaning::List(elements),
        looseness: 0,
    }
}
