//! The sum and the difference of two digits, as whole numbers.

use super::{DIGITS, numeral};

pub fn declarations() -> String {
    each!(1..DIGITS.end, |left| format!(
        "type AddedTo{left}: Nat; type TakenFrom{left}: Int;"
    ))
}

/// `N` comes first, or the compiler would start on each entry while it builds the library.
pub fn of_several() -> String {
    each!(1..DIGITS.end, |left| format!(
        "type AddedTo{left} = Total<N, Dig<Nil, D{left}>>; type TakenFrom{left} = <Difference<N, Dig<Nil, D{left}>> as Int>::IntNegated;"
    ))
}

pub fn table() -> String {
    each!(1..DIGITS.end, |digit| {
        let entries = each!(1..DIGITS.end, |left| {
            let (sum, gap) = (numeral(left + digit), numeral(left.abs_diff(digit)));
            let difference = if left < digit {
                format!("Negated<{gap}>")
            } else {
                gap
            };
            format!("type AddedTo{left} = {sum}; type TakenFrom{left} = {difference};")
        });
        format!(
            "impl Size for D{digit} {{
                 type Whole = Dig<Nil, Self>;
                 type Plus<B: Size> = B::AddedTo{digit};
                 type Minus<B: Size> = B::TakenFrom{digit};
                 {entries}
             }}"
        )
    })
}
