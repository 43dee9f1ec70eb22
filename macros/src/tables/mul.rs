//! Multiplication, with the factor and the carry in the entry's name.

use super::columns::Family;
use super::{RADIX, numeral, push, times};

pub const FAMILY: Family = Family {
    declarations,
    of_zero,
    of_digit,
};

/// One item for each factor above one and each carry that it can produce.
fn entries(rest: &dyn Fn(usize, usize) -> String) -> String {
    each!(2..RADIX, |factor| {
        each!(0..factor, |carry| {
            format!("type Times{factor}Carry{carry}{};", rest(factor, carry))
        })
    })
}

fn declarations() -> String {
    "type Mul<B: Digits>: Digits;
     type MulOnto<B: Digits, Row: Digits>: Digits;"
        .to_owned()
        + &entries(&|_, _| ": Digits".to_owned())
}

fn of_zero() -> String {
    "type Mul<B: Digits> = Nil;
     type MulOnto<B: Digits, Row: Digits> = Row;"
        .to_owned()
        + &entries(&|_, carry| format!(" = {}", numeral(carry)))
}

fn of_digit(digit: usize) -> String {
    let entries = entries(&|factor, carry| {
        let product = factor * digit + carry;
        let high = times("H", factor, product / RADIX);
        format!(" = {}", push(&high, product % RADIX))
    });
    let row = times("B", digit, 0);
    format!(
        "type Mul<B: Digits> = H::MulOnto<B, {row}>;
         type MulOnto<B: Digits, Row: Digits> = Row::AddTens<H::MulOnto<B, {row}>>;
         {entries}"
    )
}
