//! Numbers in octal, and their bitwise and.

use super::{DIGITS, RADIX, each};

const OCTAL: usize = 8;

fn numeral(value: usize) -> String {
    match value {
        0 => "Nil".to_owned(),
        _ => format!("Oct<{}, D{}>", numeral(value / OCTAL), value % OCTAL),
    }
}

pub fn table() -> String {
    let declarations = each(DIGITS, &|carry| format!("type TenfoldPlus{carry}: Octal;"))
        + &each(1..OCTAL, &|x| format!("type LowAnd{x}: Digit;"));
    let of_zero = each(DIGITS, &|carry| {
        format!("type TenfoldPlus{carry} = {};", numeral(carry))
    }) + &each(1..OCTAL, &|x| format!("type LowAnd{x} = D0;"));
    let impls = each(0..OCTAL, &|digit| {
        let entries = each(DIGITS, &|carry| {
            let total = RADIX * digit + carry;
            format!(
                "type TenfoldPlus{carry} = Oct<H::TenfoldPlus{}, D{}>;",
                total / OCTAL,
                total % OCTAL
            )
        }) + &each(1..OCTAL, &|x| format!("type LowAnd{x} = D{};", x & digit));
        let low = if digit == 0 {
            "D0".to_owned()
        } else {
            format!("B::LowAnd{digit}")
        };
        format!(
            "impl<H: Octal> Octal for Oct<H, D{digit}> {{
                 type Above = H;
                 type LowAnd<B: Octal> = {low};
                 type And<B: Octal, W: Width> = AndAbove<H, B, {low}, W>;
                 {entries}
             }}"
        )
    });
    format!(
        "pub trait Octal {{
             type Above: Octal;
             type LowAnd<B: Octal>: Digit;
             type And<B: Octal, W: Width>: Digits;
             {declarations}
         }}
         impl Octal for Nil {{
             type Above = Nil;
             type LowAnd<B: Octal> = D0;
             type And<B: Octal, W: Width> = Nil;
             {of_zero}
         }}
         {impls}"
    )
}
