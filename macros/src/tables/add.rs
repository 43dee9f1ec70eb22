//! Addition, with the carry in the entry's name.

use super::columns::Family;
use super::{RADIX, push};

pub const FAMILY: Family = Family {
    declarations,
    of_zero,
    of_digit,
};

/// The higher digits and the lowest digit of `(10 * A + x) + (10 * H + y)`.
fn column(x: usize, y: usize) -> (&'static str, usize) {
    match x + y {
        sum @ ..RADIX => ("A::Add<H>", sum),
        sum => ("A::AddCarry<H>", sum - RADIX),
    }
}

fn declarations() -> String {
    "type Add<B: Digits>: Digits;
     type AddCarry<B: Digits>: Positive;
     type AddTens<T: Digits>: Digits;
     type Next: Positive;
     type Plus0<A: Digits>: Digits;"
        .to_owned()
        + &each!(1..RADIX + 1, |x| format!(
            "type Plus{x}<A: Digits>: Positive;"
        ))
}

fn of_zero() -> String {
    let entries = each!(0..RADIX, |x| format!(
        "type Plus{x}<A: Digits> = {};",
        push("A", x)
    ));
    format!(
        "type Add<B: Digits> = B;
         type AddCarry<B: Digits> = B::Next;
         type AddTens<T: Digits> = Tenfold<T>;
         type Next = Dig<Nil, D1>;
         type Plus{RADIX}<A: Digits> = Dig<A::Next, D0>;
         {entries}"
    )
}

fn of_digit(digit: usize) -> String {
    let entries = each!(0..RADIX + 1, |x| {
        // Only when both digits are zero can the sum be zero.
        let (high, low) = column(x, digit);
        let sum = match x + digit {
            0 => push(high, 0),
            _ => format!("Dig<{high}, D{low}>"),
        };
        format!("type Plus{x}<A: Digits> = {sum};")
    });
    let (carried, tens) = (digit + 1, push("T::Add<H>", digit));
    let next = match carried {
        RADIX => "Dig<H::Next, D0>".to_owned(),
        _ => push("H", carried),
    };
    format!(
        "type Add<B: Digits> = B::Plus{digit}<H>;
         type AddCarry<B: Digits> = B::Plus{carried}<H>;
         type AddTens<T: Digits> = {tens};
         type Next = {next};
         {entries}"
    )
}
