//! Numbers in octal, and their bitwise operations.

use super::{DIGITS, RADIX};

const OCTAL: usize = 8;

fn numeral(value: usize) -> String {
    match value {
        0 => "Nil".to_owned(),
        _ => format!("Oct<{}, D{}>", numeral(value / OCTAL), value % OCTAL),
    }
}

/// Each bitwise operation, with what it does to two digits.
type Operation = (&'static str, fn(usize, usize) -> usize);

const OPERATIONS: &[Operation] = &[
    ("And", |x, y| x & y),
    ("Or", |x, y| x | y),
    ("Xor", |x, y| x ^ y),
];

/// The entries for the lowest digit of a result, in a list whose own lowest digit is `digit`.
fn lowest((name, apply): Operation, digit: usize) -> String {
    each!(0..OCTAL, |x| {
        format!("type Low{name}{x} = D{};", apply(x, digit))
    }) + &format!("type Low{name}<B: Octal> = B::Low{name}{digit};")
}

pub fn table() -> String {
    let declarations = each!(DIGITS, |carry| format!("type TenfoldPlus{carry}: Octal;"))
        + &each!(OPERATIONS, |&(name, _)| {
            each!(0..OCTAL, |x| format!("type Low{name}{x}: Digit;"))
                + &format!(
                    "type Low{name}<B: Octal>: Digit; type {name}<B: Octal, W: Width>: Digits;"
                )
        });
    let of_zero = each!(DIGITS, |carry| {
        format!("type TenfoldPlus{carry} = {};", numeral(carry))
    }) + &each!(OPERATIONS, |&operation| lowest(operation, 0));
    let impls = each!(0..OCTAL, |digit| {
        let entries = each!(DIGITS, |carry| {
            let total = RADIX * digit + carry;
            format!(
                "type TenfoldPlus{carry} = Oct<H::TenfoldPlus{}, D{}>;",
                total / OCTAL,
                total % OCTAL
            )
        }) + &each!(OPERATIONS, |&(name, apply)| {
            lowest((name, apply), digit)
                + &format!(
                    "type {name}<B: Octal, W: Width> = InDecimal<
                         <H::Above as Octal>::{name}<Above<B::Above>, W>, H::Low{name}<B::Above>, B::Low{name}{digit}, W,
                     >;"
                )
        });
        format!(
            "impl<H: Octal> Octal for Oct<H, D{digit}> {{
                 type Above = H;
                 type Alone<W: Width> = <Self as Octal>::Or<Nil, W>;
                 {entries}
             }}"
        )
    });
    format!(
        "pub trait Octal {{
             type Above: Octal;
             /// Itself in decimal.
             type Alone<W: Width>: Digits;
             {declarations}
         }}
         impl Octal for Nil {{
             type Above = Nil;
             type Alone<W: Width> = Nil;
             type And<B: Octal, W: Width> = Nil;
             type Or<B: Octal, W: Width> = B::Alone<W>;
             type Xor<B: Octal, W: Width> = B::Alone<W>;
             {of_zero}
         }}
         {impls}"
    )
}
