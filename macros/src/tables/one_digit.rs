//! The sum and the difference of two digits, as whole numbers.

use super::{DIGITS, numeral};

pub fn declarations() -> String {
    each!(1..DIGITS.end, |left| format!(
        "type AddedTo{left}: Nat; type TakenFrom{left}: Int;"
    ))
}

pub fn of_several() -> String {
    each!(1..DIGITS.end, |left| format!(
        "type AddedTo{left} = Total<Dig<Nil, D{left}>, N>; type TakenFrom{left} = Difference<Dig<Nil, D{left}>, N>;"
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
