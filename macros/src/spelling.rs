//! How a natural is written with the aliases of `denary`'s `consts` and `shorthand`.

use crate::RADIX;

pub const LARGEST_ALIAS: usize = 1024;
/// The digits that one of `consts` gives to the start of a longer number.
pub const HEAD: usize = 3;
/// The most digits that one alias adds.
pub const TAIL: usize = 9;
pub const COUNTS: [&str; HEAD + TAIL + 1] = [
    "", "One", "Two", "Three", "Four", "Five", "Six", "Seven", "Eight", "Nine", "Ten", "Eleven",
    "Twelve",
];

/// Powers of two and ten have names of their own, being the long numbers that are most often met.
pub fn is_named(value: u64) -> bool {
    value > LARGEST_ALIAS as u64 && (value.is_power_of_two() || 10_u64.pow(value.ilog10()) == value)
}

/// The value of decimal digits, if it fits. None at all are zero.
pub fn size_of_digits(digits: &str) -> Option<u128> {
    let mut size: u128 = 0;
    for digit in digits.as_bytes() {
        size = size
            .checked_mul(RADIX as u128)?
            .checked_add(u128::from(digit - b'0'))?;
    }
    Some(size)
}

/// The module of `denary` that has a name.
pub enum Home {
    Consts,
    Shorthand,
    Repr,
}

pub struct Spelling {
    pub home: Home,
    pub name: String,
    pub arguments: Vec<Spelling>,
}

/// 1234 is `U123Then<D4>`, and 12345 is `FiveDigits<U123, D4, D5>`.
pub fn natural(digits: &str) -> Spelling {
    let named = |home: Home, name: String| Spelling {
        home,
        name,
        arguments: Vec::new(),
    };
    let (name, kept) = match size_of_digits(digits) {
        Some(value) if value <= LARGEST_ALIAS as u128 => {
            return named(Home::Consts, "U".to_owned() + digits);
        }
        Some(value) if value <= u64::MAX as u128 && is_named(value as u64) => {
            return named(Home::Shorthand, "U".to_owned() + digits);
        }
        // Clippy weighs a type by its parts, and four digits are common inside formulas.
        _ if digits.len() == HEAD + 1 => (format!("U{}Then", &digits[..HEAD]), HEAD),
        _ if digits.len() > HEAD + TAIL => ("MoreDigits".to_owned(), digits.len() - TAIL),
        _ => (COUNTS[digits.len()].to_owned() + "Digits", HEAD),
    };
    let mut spelling = named(Home::Shorthand, name);
    if digits.len() > HEAD + 1 {
        spelling.arguments.push(natural(&digits[..kept]));
    }
    for digit in digits[kept..].chars() {
        spelling
            .arguments
            .push(named(Home::Repr, format!("D{digit}")));
    }
    spelling
}
