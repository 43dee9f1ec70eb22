//! Subtraction, with the borrow in the entry's name.

use super::{RADIX, push};

pub fn table() -> String {
    let subtrahends = || 0..RADIX + 1;
    let declarations = each!(subtrahends(), |y| {
        format!("type Less{y}<B: Digits>: Digits;")
    });
    let from_zero = each!(subtrahends(), |y| {
        format!("type Less{y}<B: Digits> = Nil;")
    });
    let impls = each_digit!("Subtracting", |digit| {
        let entries = each!(subtrahends(), |y| {
            let difference = match digit.checked_sub(y) {
                Some(rest) => push("B::TakeFrom<H>", rest),
                None => push("B::BorrowFrom<H>", digit + RADIX - y),
            };
            format!("type Less{y}<B: Digits> = {difference};")
        });
        let borrowed = digit + 1;
        let previous = match digit {
            0 => push("H::Previous", RADIX - 1),
            _ => push("H", digit - 1),
        };
        format!(
            "type TakeFrom<A: Digits> = A::Less{digit}<H>;
             type BorrowFrom<A: Digits> = A::Less{borrowed}<H>;
             type Previous = {previous};
             {entries}"
        )
    });
    format!(
        "pub trait Subtracting {{
             type TakeFrom<A: Digits>: Digits;
             type BorrowFrom<A: Digits>: Digits;
             type Previous: Digits;
             {declarations}
         }}
         impl Subtracting for Nil {{
             type TakeFrom<A: Digits> = A;
             type BorrowFrom<A: Digits> = A::Previous;
             type Previous = Nil;
             {from_zero}
         }}
         {impls}"
    )
}
