//! Arithmetic of every kind, all done by the compiler before this program runs.

use denary::prelude::*;

/// Generic code needs one bound for each number, and none for each operation.
#[rustfmt::skip::macros(nat)]
fn formula<A: Nat, B: Nat>() -> usize {
    <nat!(div_ceil(A * B + 7, 8) + gcd(A, B) ** 2)>::USIZE
}

macro_rules! show {
    ($($number:ty),+ $(,)?) => {$(
        println!("{:<36} = {}", stringify!($number), <$number>::STR);
    )+};
}

#[rustfmt::skip::macros(show)]
fn main() {
    show![
        nat!(2 ** 128 - 1),
        nat!(factorial(20)),
        int!(div_floor(5 - 12, 2)),
        dec!(0.1 + 0.2),
        dec!(sqrt(1200, 6)),
        ratio!(12 * 0.0254),
        sci!(1.20e3 * 2.0),
        complex!((1 + 2i) * (3 - 4i)),
    ];
    println!(
        "{:<36} = {}",
        "formula::<12, 18>()",
        formula::<nat!(12), nat!(18)>()
    );
}
