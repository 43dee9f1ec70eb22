//! Counting digits, with the count so far in the entry's name.

use super::{DIGITS, RADIX, numeral};
use crate::MAX_DIGITS;

/// The most digits above the lowest that any operation leaves to the tables.
const WIDEST: usize = 17;

pub fn table() -> String {
    let declarations = each!(DIGITS, |seen| format!("type Counted{seen}: Digits;"))
        + &each!(0..WIDEST + 1, |room| format!("type Within{room}: Width;"));
    let at_the_end = each!(DIGITS, |seen| {
        format!("type Counted{seen} = {};", numeral(seen))
    }) + &each!(0..WIDEST + 1, |room| format!("type Within{room} = Short;"));
    let counting = each!(1..RADIX, |seen| {
        format!("type Counted{} = H::Counted{seen};", seen - 1)
    }) + &each!(0..WIDEST, |room| {
        format!("type Within{} = H::Within{room};", room + 1)
    });
    let (limit, last) = (numeral(MAX_DIGITS), RADIX - 1);
    format!(
        "pub type MaxDigits = {limit};
         pub trait Counting {{
             /// The length of `A`, which is `Self` and up to five more digits.
             type LenWith<A: Digits>: Digits;
             /// Takes a level for each digit. `Key` keeps the solver's cache from sparing it that.
             type Descend<Key>: Flag;
             {declarations}
         }}
         impl Counting for Nil {{
             type LenWith<A: Digits> = A::Counted0;
             type Descend<Key> = True;
             {at_the_end}
         }}
         impl<H: Digits, D: Digit> Counting for Dig<H, D> {{
             type LenWith<A: Digits> = FiveMore<D::Append<H>>;
             type Descend<Key> = H::Descend<Key>;
             // No short number gets this far.
             type Counted{last} = Nil;
             type Within0 = Long;
             {counting}
         }}"
    )
}
