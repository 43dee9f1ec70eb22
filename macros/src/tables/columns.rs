//! The one trait for the tables that have an impl for each lowest digit.

use super::{add, cmp, gcd, mul, sub};

/// One operation's share of the trait and of its impls.
pub struct Family {
    pub declarations: fn() -> String,
    pub of_zero: fn() -> String,
    /// The entries for this lowest digit, with the higher digits named `H`.
    pub of_digit: fn(usize) -> String,
}

const FAMILIES: &[Family] = &[
    add::FAMILY,
    sub::FAMILY,
    cmp::FAMILY,
    mul::FAMILY,
    gcd::FAMILY,
];

pub fn table() -> String {
    let declarations = each!(FAMILIES, |family| (family.declarations)());
    let of_zero = each!(FAMILIES, |family| (family.of_zero)());
    let impls = each_digit!("Tables", |digit| each!(FAMILIES, |family| (family
        .of_digit)(
        digit
    )));
    format!(
        "pub trait Tables {{ {declarations} }}
         impl Tables for Nil {{ {of_zero} }}
         {impls}"
    )
}
