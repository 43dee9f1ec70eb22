//! How a natural is written with the aliases of `denary`'s `consts` and `shorthand`.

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

/// 1234 is `U123Then<D4>`, and 12345 is `FiveDigits<U123, D4, D5>`.
/// `paths` lead to `consts`, `shorthand` and `repr`.
pub fn natural(digits: &str, paths: [&str; 3], out: &mut String) {
    let [consts, shorthand, repr] = paths;
    let kept = match digits.parse() {
        Ok(value) if is_named(value) => return *out += &format!("{shorthand}U{value}"),
        Ok(value) if value <= LARGEST_ALIAS as u64 => return *out += &format!("{consts}U{value}"),
        // Clippy weighs a type by its parts, and four digits are common inside formulas.
        _ if digits.len() == HEAD + 1 => {
            return *out += &format!(
                "{shorthand}U{}Then<{repr}D{}>",
                &digits[..HEAD],
                &digits[HEAD..]
            );
        }
        _ if digits.len() > HEAD + TAIL => {
            *out += &format!("{shorthand}MoreDigits<");
            digits.len() - TAIL
        }
        _ => {
            *out += &format!("{shorthand}{}Digits<", COUNTS[digits.len()]);
            HEAD
        }
    };
    natural(&digits[..kept], paths, out);
    for index in kept..digits.len() {
        for part in [",", repr, "D", &digits[index..=index]] {
            *out += part;
        }
    }
    *out += ">";
}
