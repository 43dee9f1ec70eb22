//! Counting digits, with the count so far in the entry's name.

use super::{DIGITS, RADIX, each, numeral};
use crate::MAX_DIGITS;

/// Numbers this short pass the size limit without their digits being counted.
const SHORT: usize = 2 * RADIX;

pub fn table() -> String {
    let declarations = each(DIGITS, &|seen| format!("type Len{seen}: Digits;"))
        + &each(1..SHORT + 1, &|seen| format!("type Fits{seen}: Flag;"));
    let at_the_end = each(DIGITS, &|seen| {
        format!("type Len{seen} = {};", numeral(seen))
    }) + &each(1..SHORT + 1, &|seen| format!("type Fits{seen} = True;"));
    let counting = each(DIGITS, &|seen| match seen + 1 {
        RADIX => format!("type Len{seen} = <H::Len0 as Adding>::AddTens<One>;"),
        next => format!("type Len{seen} = H::Len{next};"),
    });
    let fitting = each(1..SHORT, &|seen| {
        format!("type Fits{seen} = H::Fits{};", seen + 1)
    });
    let (limit, room) = (numeral(MAX_DIGITS), numeral(MAX_DIGITS - SHORT));
    format!(
        "pub type MaxDigits = {limit};
         pub trait Counting {{ {declarations} }}
         impl Counting for Nil {{ {at_the_end} }}
         impl<H: Digits, D> Counting for Dig<H, D> {{
             {counting}
             {fitting}
             type Fits{SHORT} = IsLess<H::Len0, {room}>;
         }}"
    )
}
