//! Addition, with the carry in the entry's name.

use super::{RADIX, push};

/// The higher digits and the lowest digit of `(10 * A + x) + (10 * H + y)`.
fn column(x: usize, y: usize) -> (&'static str, usize) {
    match x + y {
        sum @ ..RADIX => ("A::Add<H>", sum),
        sum => ("A::AddCarry<H>", sum - RADIX),
    }
}

pub fn table() -> String {
    let addends = || 0..RADIX + 1;
    let declarations = each!(addends(), |x| {
        let result = if x == 0 { "Digits" } else { "Positive" };
        format!("type Plus{x}<A: Digits>: {result};")
    });
    let onto_zero = each!(addends(), |x| {
        let sum = match x {
            RADIX => "Dig<A::Next, D0>".to_owned(),
            _ => push("A", x),
        };
        format!("type Plus{x}<A: Digits> = {sum};")
    });
    let impls = each_digit!("Adding", |digit| {
        let entries = each!(addends(), |x| {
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
    });
    format!(
        "pub trait Adding {{
             type Add<B: Digits>: Digits;
             type AddCarry<B: Digits>: Positive;
             type AddTens<T: Digits>: Digits;
             type Next: Positive;
             {declarations}
         }}
         impl Adding for Nil {{
             type Add<B: Digits> = B;
             type AddCarry<B: Digits> = B::Next;
             type AddTens<T: Digits> = Tenfold<T>;
             type Next = Dig<Nil, D1>;
             {onto_zero}
         }}
         {impls}"
    )
}
