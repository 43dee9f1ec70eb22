//! Subtraction, with the borrow in the entry's name.

use super::columns::Family;
use super::{RADIX, push};

pub const FAMILY: Family = Family {
    declarations,
    of_zero,
    of_digit,
};

fn declarations() -> String {
    "type TakeFrom<A: Digits>: Digits;
     type BorrowFrom<A: Digits>: Digits;
     type Previous: Digits;"
        .to_owned()
        + &each!(0..RADIX + 1, |y| format!(
            "type Less{y}<B: Digits>: Digits;"
        ))
}

fn of_zero() -> String {
    "type TakeFrom<A: Digits> = A;
     type BorrowFrom<A: Digits> = A::Previous;
     type Previous = Nil;"
        .to_owned()
        + &each!(0..RADIX + 1, |y| format!("type Less{y}<B: Digits> = Nil;"))
}

fn of_digit(digit: usize) -> String {
    let entries = each!(0..RADIX + 1, |y| {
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
}
