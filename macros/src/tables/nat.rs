//! The impls of `Nat` for digit lists, which also hold the lowest column of a sum.

use super::add::column;
use super::{DIGITS, RADIX, each, each_digit, push};

/// `(10 * A + x) + (10 * H + y)`, under the size limit.
fn sum(x: usize, y: usize) -> String {
    let (high, low) = column(x, y);
    match x + y {
        0 => format!("Limited<{}>", push(high, 0)),
        _ => format!("Admit<{high}, Dig<{high}, D{low}>>"),
    }
}

pub fn table() -> String {
    let entries = |rest: &dyn Fn(usize) -> String| {
        each(DIGITS, &|x| {
            format!("type NatPlus{x}<A: Digits>{};", rest(x))
        })
    };
    let declarations = entries(&|_| ": Nat".to_owned());
    let onto_zero = entries(&|x| format!(" = AsNat<{}>", push("A", x)));
    let onto_undefined = entries(&|_| " = Self".to_owned());
    let summands = each_digit("Summand", &|y| entries(&|x| format!(" = {}", sum(x, y))));
    let naturals = each_digit("Nat", &|digit| {
        format!(
            "type NatLeft<O: Op, B: Nat> = B::NatRight<O, Self>;
             type NatRight<O: Op, A: Digits> = O::Out<A, Self>;
             type NatAdd<B: Nat> = B::NatPlus{digit}<H>;
             type NatNegated = Negated<Self>;
             type NatStorage<T> = Pair<[<AsNat<H> as Nat>::NatStorage<T>; {RADIX}], [T; {digit}]>;"
        )
    });
    format!(
        "pub trait Summand {{ {declarations} }}
         impl Summand for Nil {{ {onto_zero} }}
         impl<R: Cause> Summand for Undefined<R> {{ {onto_undefined} }}
         {summands} {naturals}"
    )
}
