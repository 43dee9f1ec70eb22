//! The digit tables, as templates of the Rust they emit.
//!
//! Each table is a trait with one impl for the empty list and one for each lowest digit. The
//! module of `denary` that expands a table explains its recurrence and imports the names it uses.

/// The text of `template` for each index. With a function and a closure for each use, this crate
/// takes longer to build.
macro_rules! each {
    ($range:expr, |$index:pat_param| $template:expr) => {{
        let mut source = String::new();
        for $index in $range {
            source += &$template;
        }
        source
    }};
}

/// One impl of `family` for each lowest digit, with the higher digits named `H`.
macro_rules! each_digit {
    ($family:literal, |$digit:ident| $body:expr) => {
        each!(super::DIGITS, |$digit| super::digit_impl(
            $family, $digit, &$body
        ))
    };
}

mod add;
mod cmp;
mod columns;
mod constants;
mod decimal;
mod digit;
mod gcd;
mod length;
mod messages;
mod mul;
mod names;
mod nat;
mod octal;
mod one_digit;
mod search;
mod sub;

use std::ops::Range;

use crate::RADIX;

const DIGITS: Range<usize> = 0..RADIX;

pub fn generate(name: &str) -> Option<String> {
    Some(match name {
        "columns" => columns::table(),
        "counts" => length::declarations(),
        "counts_of_zero" => length::of_zero(),
        "counts_of_digit" => length::of_digit(),
        "max_digits" => length::max_digits(),
        "digit" => digit::table(),
        "messages" => messages::table(),
        "nat" => nat::table(),
        "octal" => octal::table(),
        "search" => search::table(),
        "one_digit" => one_digit::table(),
        "one_digit_entries" => one_digit::declarations(),
        "one_digit_of_several" => one_digit::of_several(),
        "two_digits" => constants::two_digits(),
        "consts" => names::consts(),
        "shorthand" => names::shorthand(),
        "environment" => constants::environment_error(),
        "refusals" => decimal::table(false),
        "refusals_with_overflows" => decimal::table(true),
        _ => return constants::table(name),
    })
}

fn digit_impl(family: &str, digit: usize, body: &str) -> String {
    // A zero needs a non-zero number above it, which keeps leading zeros out of every table.
    let high = if digit == 0 { "Positive" } else { "Digits" };
    format!(
        "#[diagnostic::do_not_recommend]
         impl<H: {high}> {family} for Dig<H, D{digit}> {{ {body} }}"
    )
}

/// `10 * high + digit`, where `high` may be zero.
fn push(high: &str, digit: usize) -> String {
    match digit {
        0 => format!("Tenfold<{high}>"),
        _ => format!("Dig<{high}, D{digit}>"),
    }
}

/// `factor * number + carry`, for a type parameter `number` and a carry below the factor.
fn times(number: &str, factor: usize, carry: usize) -> String {
    match factor {
        0 => "Nil".to_owned(),
        1 => number.to_owned(),
        _ => format!("{number}::Times{factor}Carry{carry}"),
    }
}

fn numeral(value: usize) -> String {
    match value {
        0 => "Nil".to_owned(),
        _ => format!("Dig<{}, D{}>", numeral(value / RADIX), value % RADIX),
    }
}

fn repeated(text: &str, count: usize) -> String {
    each!(0..count, |_| *text)
}

fn flag(value: bool) -> &'static str {
    if value { "True" } else { "False" }
}
