//! Multiplication, with the factor and the carry in the entry's name.

use super::{RADIX, numeral, push, times};

/// One item for each factor above one and each carry that it can produce.
fn entries(rest: &dyn Fn(usize, usize) -> String) -> String {
    each!(2..RADIX, |factor| {
        each!(0..factor, |carry| {
            format!("type Times{factor}Carry{carry}{};", rest(factor, carry))
        })
    })
}

pub fn table() -> String {
    let declarations = entries(&|_, _| ": Digits".to_owned());
    let of_zero = entries(&|_, carry| format!(" = {}", numeral(carry)));
    let impls = each_digit!("Multiplying", |digit| {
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
    });
    format!(
        "pub trait Multiplying {{
             type Mul<B: Digits>: Digits;
             type MulOnto<B: Digits, Row: Digits>: Digits;
             {declarations}
         }}
         impl Multiplying for Nil {{
             type Mul<B: Digits> = Nil;
             type MulOnto<B: Digits, Row: Digits> = Row;
             {of_zero}
         }}
         {impls}"
    )
}
