//! What each digit knows by itself, and which lists of digits are well formed.

use super::{DIGITS, RADIX, flag, numeral, push, repeated, times};

/// `log10(value)` in millionths, rounded down.
fn logarithm(value: usize) -> String {
    numeral(((value.max(1) as f64).log10() * 1e6) as usize)
}

pub fn table() -> String {
    let digits = each!(DIGITS, |digit| {
        let (append, multiple) = (push("H", digit), times("B", digit, 0));
        let (is_zero, is_odd) = (flag(digit == 0), flag(digit % 2 == 1));
        let (log, next_log) = (logarithm(digit), logarithm(digit + 1));
        let long_multiple = match digit {
            0 | 1 => multiple.clone(),
            _ => "B::Walk<long::Scaled<Self>, Nil, D0>".to_owned(),
        };
        let (after_eight, closing) = (times("B", 8, digit % 8), repeated(">", digit));
        let (padded, cut) = (repeated("Tenfold<", digit), repeated("High<", digit));
        let columns = each!(DIGITS, |other| {
            let method = if digit + other < RADIX {
                "Plain"
            } else {
                "Carried"
            };
            format!(
                "type Column{other} = shortcut::{method}<D{}>;",
                (digit + other) % RADIX
            )
        });
        format!(
            "impl Digit for D{digit} {{
                 const VALUE: u8 = {digit};
                 type Append<H: Digits> = {append};
                 type Times<B: Digits> = {multiple};
                 type TimesLong<B: Digits> = {long_multiple};
                 type AfterEight<B: Digits> = {after_eight};
                 type AfterTen<O: bits::Octal> = O::TenfoldPlus{digit};
                 type Pad<A: Digits> = {padded}A{closing};
                 type Cut<A: Digits> = {cut}A{closing};
                 type Column<X: Digit> = X::Column{digit};
                 {columns}
                 type IsZero = {is_zero};
                 type IsOdd = {is_odd};
                 type Log = {log};
                 type NextLog = {next_log};
             }}"
        )
    });
    let lists = each_digit!("Digits", |digit| {
        let size = match digit {
            0 => "Several<Self>".to_owned(),
            _ => format!("H::SizeAbove<D{digit}, Self>"),
        };
        let (shed, trimmed) = match digit {
            0 => (
                "H",
                "<<<H::Shed as Digits>::Shed as Digits>::Shed as Digits>::Trimmed",
            ),
            _ => ("Self", "Self"),
        };
        format!(
            "type High = H;
             type Low = D{digit};
             type Tenfold = Dig<Self, D0>;
             type IsZero = False;
             type AsPositive = Self;
             type AsNat = Self;
             type Size = {size};
             type SizeAbove<D: Size, N: Digits> = Several<N>;
             type Shed = {shed};
             type Trimmed = {trimmed};"
        )
    });
    let positive = each_digit!("Positive", |digit| "");
    let unround = each!(1..DIGITS.end, |digit| {
        format!("impl<H: Digits> Unround for Dig<H, D{digit}> {{}}")
    });
    digits + &lists + &positive + &unround
}
