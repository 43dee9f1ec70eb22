//! Comparison, with the verdict of the lower digits as a parameter.

use std::cmp::Ordering;

use super::DIGITS;

const PARAMETERS: &str = "<A: Digits, V: Ordering>";

pub fn table() -> String {
    let declarations = each!(DIGITS, |x| {
        format!("type Versus{x}{PARAMETERS}: Ordering;")
    });
    let with_zero = each!(DIGITS, |x| {
        format!("type Versus{x}{PARAMETERS} = Greater;")
    });
    let impls = each_digit!("Comparing", |digit| {
        let entries = each!(DIGITS, |x| {
            let verdict = match x.cmp(&digit) {
                Ordering::Less => "Less",
                Ordering::Equal => "V",
                Ordering::Greater => "Greater",
            };
            format!("type Versus{x}{PARAMETERS} = A::Compare<H, {verdict}>;")
        });
        format!(
            "type Compare<B: Digits, V: Ordering> = B::Versus{digit}<H, V>;
             type VersusZero<V: Ordering> = Less;
             {entries}"
        )
    });
    format!(
        "pub trait Comparing {{
             type Compare<B: Digits, V: Ordering>: Ordering;
             type VersusZero<V: Ordering>: Ordering;
             {declarations}
         }}
         impl Comparing for Nil {{
             type Compare<B: Digits, V: Ordering> = B::VersusZero<V>;
             type VersusZero<V: Ordering> = V;
             {with_zero}
         }}
         {impls}"
    )
}
